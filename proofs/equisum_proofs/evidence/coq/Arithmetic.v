(* One tactic for every contract without loops, once its code is unfolded, and hints for a few. *)
From Equisum Require Export Python.

Ltac split_on condition :=
  lazymatch condition with
  | context [if ?inner then _ else _] => split_on inner
  | _ => destruct condition eqn:?
  end.

(* Goes down every path of the code. What is left are the paths on which it would fail. *)
Ltac paths :=
  repeat match goal with |- context [if ?condition then _ else _] => split_on condition; cbv beta iota end;
  try exact I; try discriminate; exfalso;
  repeat match goal with _ : context [if ?condition then _ else _] |- _ => split_on condition end.

(* Booleans become propositions, and each case of an `or` a goal of its own. *)
Ltac cases :=
  repeat match goal with
         | H : _ && _ = true |- _ => apply andb_true_iff in H; destruct H
         | H : _ || _ = false |- _ => apply orb_false_iff in H; destruct H
         | H : _ && _ = false |- _ => apply andb_false_iff in H; destruct H
         | H : _ || _ = true |- _ => apply orb_true_iff in H; destruct H
         | H : negb _ = true |- _ => apply negb_true_iff in H
         | H : negb _ = false |- _ => apply negb_false_iff in H
         | H : (_ =? _) = true |- _ => apply Z.eqb_eq in H
         | H : (_ =? _) = false |- _ => apply Z.eqb_neq in H
         | H : (_ <=? _) = true |- _ => apply Z.leb_le in H
         | H : (_ <=? _) = false |- _ => apply Z.leb_gt in H
         | H : (_ >=? _) = _ |- _ => rewrite Z.geb_leb in H
         end.

(* Each quotient and remainder becomes a variable with an equation. *)
Ltac without_division := Z.to_euclidean_division_equations.

(* Section 3.1: an instance with t = n or t = n + 1 is a meander. *)
Lemma beyond_the_meanders n k t : 1 <= n <= t -> 1 <= k -> 2 * k * t = n * (n + 1) ->
  n mod (2 * k) <> 0 -> (n + 1) mod (2 * k) <> 0 -> n + 1 < t /\ 2 * k < n.
Proof.
  intros N K Total Even Odd.
  assert (2 * k <> n) by (intros <-; apply Even, Z_mod_same_full).
  assert (2 * k <> n + 1) by (intros E; rewrite E in Odd; apply Odd, Z_mod_same_full).
  assert (2 * k <= n + 1) by nia. nia.
Qed.

(* Where no meander applies, that bound replaces the two divisions by 2k. *)
Ltac bound_t :=
  match goal with
  | Total : 2 * ?k * ?t = ?n * (?n + 1), Even : ?n mod (2 * ?k) <> 0, Odd : (?n + 1) mod (2 * ?k) <> 0 |- _ =>
    pose proof (beyond_the_meanders n k t ltac:(lia) ltac:(lia) Total Even Odd); clear Even Odd
  end.

Ltac arithmetic :=
  first [ discriminate | without_division; lia
        | cases; try discriminate; subst; try bound_t; without_division; first [lia | nia] ].
Ltac by_arithmetic := paths; arithmetic.

(* The hints. `hint_for_f` is used in the place of `by_arithmetic` for the function f. *)

Ltac comparing_rows :=
  paths; match goal with _ : (?width * (?i - 1) + _ =? ?width * (?other - 1) + _) = true |- _ =>
           assert (i = other) by (cases; nia); subst; lia end.
Ltac hint_for_even_row_is_unique := comparing_rows.
Ltac hint_for_odd_row_is_unique := comparing_rows.

Ltac hint_for_depth_times_work :=
  paths; cases; match goal with _ : _ <= ?depth * ?work, _ : ?depth <= ?bound |- _ =>
                  assert (depth * work <= bound * work) by (apply Z.mul_le_mono_nonneg_r; nia); lia end.
