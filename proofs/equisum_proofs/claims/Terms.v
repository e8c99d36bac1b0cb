(* The terms that the statements share. A name py_f is the Python function f, translated on
   each run. It returns None if it fails, breaks a contract or runs out of fuel. A string "w" is W_w.
   All numbers are integers, and / rounds down. Python.v has `sum`, `size` and `range`. *)
From Equisum Require Export Shipped.

Definition numbers (n : Z) : list Z := map Z.of_nat (seq 1 (Z.to_nat n)).

(* Fuel for n + 1 iterations of a loop. *)
Definition fuel_for (n : Z) : nat := S (Z.to_nat n).

Definition instance (n k t : Z) : Prop := n >= 1 /\ k >= 1 /\ t >= n /\ 2 * k * t = n * (n + 1).

(* Tier 0 is the k largest numbers of 1..n, tier 1 the next k, and so on. *)
Definition tier (n k x : Z) : Z := (n - x) / k.

(* Read from its end, the set has a number of tier 0, one of tier 1, and so on. *)
Definition one_from_each_tier (n k : Z) (set : list Z) : Prop :=
  map (fun x => size set - 1 - tier n k x) set = range 0 (size set).

(* On an instance, the descent of pi_solve ends, and its calls have the property P. *)
Definition in_every_descent (P : Z -> Z -> Z -> list Call -> Prop) : Prop :=
  forall n k t, instance n k t -> exists calls,
    py_descend (fuel_for n) (mk_Instance n k t) = Some calls /\ P n k t calls.
