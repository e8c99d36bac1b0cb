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

Ltac arithmetic := first [without_division; lia | cases; subst; without_division; nia].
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
