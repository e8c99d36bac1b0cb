(* What Coq proves. A name py_f is the Python function f of equisum, translated on each run. It
   returns None if it divides by zero, breaks a contract or runs out of fuel. All numbers are
   integers, / rounds down, and `numbers n` is the list 1, 2, ..., n. *)
From Equisum Require Import Shipped Figure3.

Definition sum (l : list Z) : Z := fold_right Z.add 0 l.
Definition size (l : list Z) : Z := Z.of_nat (length l).

(* Fuel for n + 1 turns of a loop. *)
Definition fuel_for (n : Z) : nat := S (Z.to_nat n).

Definition instance (n k t : Z) : Prop := n >= 1 /\ k >= 1 /\ t >= n /\ 2 * k * t = n * (n + 1).

(* The x in 1..n whose owner is j, ascending. *)
Definition subset (n : Z) (owner : Z -> Z) (j : Z) : list Z :=
  filter (fun x => owner x =? j) (numbers n).

(* Each of 1..n has one of k subsets as its owner. *)
Definition splits (n k : Z) (owner : Z -> Z) : Prop := forall x, 1 <= x <= n -> 0 <= owner x < k.

(* The plan is made, and the four look-ups on it all speak of these owners. -1 means none. *)
Definition answers (made : option (list Layer)) (n k : Z) (owner : Z -> Z) : Prop :=
  exists plan, made = Some plan /\
  (forall x, py_owner_of plan k x = Some (owner x)) /\
  (forall x, owner x = -1 \/ 1 <= x <= n /\ 0 <= owner x < k) /\
  forall j, 0 <= j < k ->
    py_size_of plan j = Some (size (subset n owner j)) /\
    py_sum_of plan j = Some (sum (subset n owner j)) /\
    forall i, 0 <= i < size (subset n owner j) ->
      py_member_of plan j i = Some (nth (Z.to_nat i) (subset n owner j) 0).

Definition main_theorem : Prop :=
  forall n k t, instance n k t -> exists owner,
    answers (py_partition_plan (fuel_for n) n k t) n k owner /\ splits n k owner /\
    forall j, 0 <= j < k -> sum (subset n owner j) = t.

Definition phase_count : Prop :=
  forall n k t, instance n k t -> exists plan,
    py_partition_plan (fuel_for n) n k t = Some plan /\
    Z.of_nat (length plan) <= 2 * Z.log2 t + 2.

Definition figure_3_mended : Prop :=
  forall n k t, instance n k t -> exists T,
    pi_solve (fuel_for n) n k t = Some T /\
    Permutation (flat_map T (numbers k)) (numbers n) /\
    forall j, 1 <= j <= k -> sum (T j) = t.

(* ΠSolve makes d calls on the instance (n, k, t). *)
Inductive depth : Z -> Z -> Z -> Z -> Prop :=
| last_call n k t : py_case_of n k t = Some W_m -> depth n k t 1
| one_call_more n k t case after n' k' t' d :
    In (case, after) [(W_s, py_after_s); (W_ge, py_after_ge); (W_go, py_after_go)] ->
    py_case_of n k t = Some case -> after n k t = Some (mk_Instance n' k' t') ->
    depth n' k' t' d -> depth n k t (d + 1).

(* Both n/2k and log2 t are rounded up here, in the paper's favour. *)
Definition theorem_4_1a_is_false : Prop :=
  forall c, c >= 0 -> exists n k t d,
    instance n k t /\ depth n k t d /\ d > c * (n / (2 * k) + 1 + Z.log2_up t).

Definition same_size : Prop :=
  forall n k t, instance n k t -> (k | n) -> exists owner,
    answers (py_dealt_plan n k) n k owner /\ splits n k owner /\
    forall j, 0 <= j < k -> size (subset n owner j) = n / k /\ sum (subset n owner j) = t.

(* Each sum is within a half of the mean, unless each subset is a single number. *)
Definition balanced_same_size : Prop :=
  forall n k, 1 <= k <= n -> (k | n) -> exists owner,
    answers (py_dealt_plan n k) n k owner /\ splits n k owner /\
    forall j, 0 <= j < k -> size (subset n owner j) = n / k /\
      (n = k \/ Z.abs (2 * sum (subset n owner j) - n / k * (n + 1)) <= 1).

Definition least_spread (n k : Z) : Z :=
  if 2 * k >? n + 1 then 2 * k - n - 1 else if (n * (n + 1) / 2) mod k =? 0 then 0 else 1.

(* The sums descend, but ascend where numbers stand alone. *)
Definition balanced : Prop :=
  forall n k, 1 <= k <= n -> exists owner,
    answers (if 2 * k >? n + 1 then Some (py_singles_plan n k)
             else py_nearest_plan (fuel_for n) n k) n k owner /\ splits n k owner /\
    py_least_spread n k = Some (least_spread n k) /\
    forall i j, 0 <= i <= j -> j < k ->
      let gap := sum (subset n owner i) - sum (subset n owner j) in
      0 <= (if 2 * k >? n + 1 then - gap else gap) <= least_spread n k.

Definition no_split_is_closer : Prop :=
  forall n k owner, 1 <= k <= n -> splits n k owner ->
    exists i j, 0 <= i < k /\ 0 <= j < k /\
      sum (subset n owner i) - sum (subset n owner j) >= least_spread n k.

Definition packing : Prop :=
  forall n k t, n >= 1 -> k >= 1 -> 2 * k - 1 <= t -> 2 * k * t <= n * (n + 1) ->
    py_is_packable n k t = true /\ exists owner,
      answers (py_packing_plan (fuel_for n) n k t) n k owner /\
      forall j, 0 <= j < k -> sum (subset n owner j) = t.

(* Any k disjoint subsets have an owner function: give the other numbers to -1. *)
Definition no_packing_outside_the_bounds : Prop :=
  forall n k t owner, n >= 1 -> k >= 1 -> t >= 1 ->
    (forall j, 0 <= j < k -> sum (subset n owner j) = t) ->
    2 * k - 1 <= t /\ 2 * k * t <= n * (n + 1).
