(* The paper's results, and their repairs, on the lines of equisum.paper. *)
From Equisum Require Export Terms.

Definition is_partition (n k t : Z) (T : list (list Z)) : Prop :=
  size T = k /\ Permutation (concat T) (numbers n) /\ Forall (fun set => sum set = t) T.

(* Section 2. `figure_2 n k 0` keeps the helper 0, and meander_odd drops it. *)

Definition lemma_2_1 : Prop :=
  forall n k t, instance n k t -> (2 * k | n) -> exists T,
    py_meander_even n k t = Some T /\ Permutation (concat T) (numbers n).

Definition lemma_2_2 : Prop :=
  forall n k t, instance n k t -> (2 * k | n) -> exists T,
    py_meander_even n k t = Some T /\ Forall (fun set => sum set = t) T.

Definition theorem_2_1 : Prop :=
  forall n k t, instance n k t -> (2 * k | n) -> exists T,
    py_meander_even n k t = Some T /\ is_partition n k t T.

Definition lemma_2_3 : Prop :=
  forall n k t, instance n k t -> (2 * k | n + 1) -> exists T,
    py_figure_2 n k 0 = Some T /\ Permutation (concat T) (0 :: numbers n).

Definition lemma_2_4 : Prop :=
  forall n k t, instance n k t -> (2 * k | n + 1) -> exists T,
    py_meander_odd n k t = Some T /\ Forall (fun set => sum set = t) T.

Definition theorem_2_2 : Prop :=
  forall n k t, instance n k t -> (2 * k | n + 1) -> exists T,
    py_meander_odd n k t = Some T /\ is_partition n k t T.

(* Section 3. A reduction places n' + 1..n in sets with these sums, and leaves an instance. *)

Definition no_meander (n k : Z) : Prop := ~ (2 * k | n) /\ ~ (2 * k | n + 1).
Definition copies {A} (a : A) (count : Z) : list A := repeat a (Z.to_nat count).
Definition reduces (made : option Placement) (case : literal) (n n' k' t' : Z) (sums : list Z) : Prop :=
  exists placed, made = Some (mk_Placement case placed (mk_Instance n' k' t')) /\
    Permutation (numbers n' ++ concat placed) (numbers n) /\ map sum placed = sums /\
    instance n' k' t'.

Definition reduction_ge : Prop :=
  forall n k t, instance n k t -> no_meander n k -> t < 2 * n -> Z.Even t ->
    reduces (py_reduce_ge n k t) W_ge n (t - n - 1) (2 * (k - n) + t - 1) (t / 2)
      (copies t ((2 * n - t) / 2) ++ [t / 2]).

Definition reduction_go : Prop :=
  forall n k t, instance n k t -> no_meander n k -> t < 2 * n -> Z.Odd t ->
    reduces (py_reduce_go n k t) W_go n (t - n - 1) (k - (2 * n - t + 1) / 2) t
      (copies t ((2 * n - t + 1) / 2)).

Definition reduction_s : Prop :=
  forall n k t, instance n k t -> no_meander n k -> t >= 2 * n ->
    reduces (py_reduce_s n k t) W_s n (n - 2 * k) k (t - 2 * (n - k) - 1) (copies (2 * (n - k) + 1) k).

Definition section_3_1 : Prop := in_every_descent (fun n k t calls =>
  Forall (fun c => instance (Call_n c) (Call_k c) (Call_t c)) calls /\ (no_meander n k -> t - n - 1 >= 1)).

Definition section_3_2 : Prop := forall n k t, instance n k t -> t >= 2 * n -> t - n - 1 >= 2 * n - 4 * k.

Definition figure_3_mended : Prop :=
  forall n k t, instance n k t -> exists T,
    py_pi_solve (fuel_for n) n k t = Some T /\ is_partition n k t T.

(* Section 4. A run is the cases of the calls, and its length is the depth. *)

Definition run (calls : list Call) : list literal := map Call_case calls.
Definition count (case : literal) (calls : list Call) : Z := size (filter (literal_beq case) (run calls)).

Definition lemma_4_1 : Prop := in_every_descent (fun _ _ _ calls =>
  exists head, run calls = head ++ [W_m] /\ ~ In W_m head).

Definition lemma_4_2 : Prop := in_every_descent (fun _ _ _ calls =>
  forall before, run calls <> before ++ [W_s; W_m]).

Definition corollary_4_1 : Prop := in_every_descent (fun _ _ _ calls =>
  forall before last, run calls = before ++ [last; W_m] -> last = W_ge \/ last = W_go).

Definition lemma_4_3 : Prop := in_every_descent (fun _ _ _ calls =>
  forall before next after, run calls = before ++ W_go :: next :: after -> next = W_s \/ next = W_m).

Definition corollary_4_2_is_false : Prop :=
  exists n k t calls, instance n k t /\ 2 * n > t /\ Z.Odd t /\
    py_descend (fuel_for n) (mk_Instance n k t) = Some calls /\ count W_s calls < count W_go calls.

Definition corollary_4_2_repaired : Prop := in_every_descent (fun _ _ _ calls =>
  count W_s calls >= count W_go calls - 1).

Definition ge_count : Prop := in_every_descent (fun _ _ t calls => count W_ge calls <= Z.log2 t).

Definition s_closed_form : Prop := in_every_descent (fun n k t calls =>
  forall first next after, calls = first ++ next :: after -> Forall (eq W_s) (run first) ->
    let l := size first in
    Call_n next = n - 2 * k * l /\ Call_k next = k /\ Call_t next = t - (2 * (n - k * l) + 1) * l).

Definition section_4_3 : Prop :=
  forall n k t l, instance n k t -> let after := py_after_s_steps n k t l in
    2 * k * (Instance_t after - 2 * Instance_n after) = (n - 2 * k * l) * (n + 1 - 2 * k * (l + 2)).

Definition lemma_4_4 : Prop := in_every_descent (fun n k _ calls =>
  forall first after, calls = first ++ after -> Forall (eq W_s) (run first) -> 2 * k * size first <= n).

Definition lemma_4_4_exact : Prop := in_every_descent (fun n k _ calls =>
  forall first next after, calls = first ++ next :: after -> Forall (eq W_s) (run first) ->
    first <> [] -> Call_case next <> W_s -> size first = n / (2 * k) - 1).

(* Both n/2k and log2 t are rounded up here, in the paper's favour. *)
Definition theorem_4_1a_is_false : Prop :=
  forall c, c >= 0 -> exists n k t calls,
    instance n k t /\ py_descend (fuel_for n) (mk_Instance n k t) = Some calls /\
    size calls > c * (n / (2 * k) + 1 + Z.log2_up t).

(* The depth is below n/2k + 4√k. *)
Definition theorem_4_1a_repaired : Prop := in_every_descent (fun n k _ calls =>
  exists opening later, size calls = opening + later /\ 2 * k * opening <= n /\ later * later < 16 * k).

(* A model of the cost of Figure 3: the sets that a call handles, the numbers that it inserts, and
   the most that its unions move, if they are made in place. *)
Definition cost (c : Call) : Z :=
  let '(mk_Call case n k t) := c in
  k + match case with
      | W_m => n
      | W_s => 2 * k + 2 * k
      | W_ge => (2 * n - t + 1) + (t - n)
      | _ => 2 * n - t + 1
      end.

Definition theorem_4_1b : Prop := in_every_descent (fun n _ _ calls => sum (map cost calls) <= 7 * n).

(* At the paper's own price, O(n) for each call: the n of all calls total 3t at most. *)
Definition theorem_4_1b_copying : Prop := in_every_descent (fun _ _ t calls => sum (map Call_n calls) <= 3 * t).
