(* Each predicate in a contract of the proved code is true exactly when the standard statement is.
   So it fails here if it accepts too much, as it does if it accepts too little. *)
From Equisum Require Export Paper.

(* A predicate that could fail returns, and gives true just if P. *)
Definition decides (answer : option bool) (P : Prop) : Prop :=
  exists b, answer = Some b /\ (b = true <-> P).

Definition meaning_of_totals_agree : Prop :=
  forall n k t, py_totals_agree n k t = true <-> 2 * k * t = n * (n + 1).

Definition meaning_of_is_instance : Prop :=
  forall n k t, py_is_instance n k t = true <-> instance n k t.

Definition meaning_of_even_meander_applies : Prop :=
  forall n k, k >= 1 -> decides (py_even_meander_applies n k) (2 * k | n).

Definition meaning_of_odd_meander_applies : Prop :=
  forall n k, k >= 1 -> decides (py_odd_meander_applies n k) (2 * k | n + 1).

Definition meaning_of_case_of : Prop :=
  forall n k t, k >= 1 -> exists case, py_case_of n k t = Some case /\
    match case with
    | W_m => (2 * k | n) \/ (2 * k | n + 1)
    | W_s => no_meander n k /\ t >= 2 * n
    | W_ge => no_meander n k /\ t < 2 * n /\ Z.Even t
    | W_go => no_meander n k /\ t < 2 * n /\ Z.Odd t
    | _ => False
    end.

Definition meaning_of_cover : Prop :=
  forall T first last, py_cover T first last = true <->
    first <= last + 1 /\ forall x, In x (concat T) <-> first <= x <= last.

Definition meaning_of_hold_once : Prop :=
  forall T first last, py_hold_once T first last = true <->
    first <= last + 1 /\ Permutation (concat T) (range first (last + 1)).

Definition meaning_of_splits : Prop :=
  forall n T, py_splits n T = true <-> 0 <= n /\ Permutation (concat T) (numbers n).

Definition meaning_of_each_sums_to : Prop :=
  forall T t, decides (py_each_sums_to T t) (Forall (fun set => sum set = t) T).

Definition meaning_of_is_partition : Prop :=
  forall n k t T, decides (py_is_partition n k t T) (0 <= n /\ is_partition n k t T).

Definition meaning_of_ends_in_its_only_meander : Prop :=
  forall run, decides (py_ends_in_its_only_meander run) (exists head, run = head ++ [W_m] /\ ~ In W_m head).

Definition meaning_of_no_s_before_meander : Prop :=
  forall run, decides (py_no_s_before_meander run) (forall before after, run <> before ++ W_s :: W_m :: after).

Definition meaning_of_go_leads_to_s_or_meander : Prop :=
  forall run, decides (py_go_leads_to_s_or_meander run)
    (forall before next after, run = before ++ W_go :: next :: after -> next = W_s \/ next = W_m).

(* The run opens with exactly that many steps s. *)
Definition opens_with (steps : Z) (run : list literal) : Prop :=
  exists first after, run = first ++ after /\ size first = steps /\
    Forall (eq W_s) first /\ hd_error after <> Some W_s.

Definition meaning_of_leading_s_steps : Prop :=
  forall run, exists steps, py_leading_s_steps run = Some steps /\ opens_with steps run.

Definition meaning_of_opens_with_few_s : Prop :=
  forall n k t run, exists steps, opens_with steps run /\
    decides (py_opens_with_few_s (mk_Instance n k t) run) (2 * k * steps <= n).

Definition meaning_of_are_few_phases : Prop :=
  forall t phases, t >= 1 -> py_are_few_phases t phases = true <-> size phases <= 2 * Z.log2 t + 2.

Definition meaning_of_are_disjoint : Prop := forall T, py_are_disjoint T = true <-> NoDup (concat T).

Definition meaning_of_are_apart_within : Prop :=
  forall T first last, decides (py_are_apart_within T first last)
    (NoDup (concat T) /\ Forall (fun x => first <= x <= last) (concat T)).

Definition meaning_of_have_consecutive_sums : Prop :=
  forall T lowest, decides (py_have_consecutive_sums T lowest) (map sum T = range lowest (lowest + size T)).

Definition meaning_of_each_sums_near : Prop :=
  forall T t, decides (py_each_sums_near T t) (Forall (fun set => t <= sum set <= t + 1) T).

Definition meaning_of_keep_the_tiers : Prop :=
  forall n k T, k >= 1 -> decides (py_keep_the_tiers n k T) (Forall (one_from_each_tier n k) T).
