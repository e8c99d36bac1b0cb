(* The k largest numbers lie in k subsets, in each construction that near_size uses. *)
From Evidence Require Export Calls.

Local Transparent py_singles_plan py_dealt_plan.

Definition parts_the_best (n k : Z) (plan : list Layer) : Prop :=
  forall x y, n - k < x <= n -> n - k < y <= n -> py_owner_of plan k x = py_owner_of plan k y -> x = y.

Lemma by_formula n k plan (f : Z -> Z) :
  (forall x, n - k < x <= n -> yields (py_owner_of plan k x) (fun j => j = f x)) ->
  (forall x y, n - k < x <= n -> n - k < y <= n -> f x = f y -> x = y) -> parts_the_best n k plan.
Proof.
  intros Owner Apart x y X Y. destruct (Owner x X) as (? & -> & ->), (Owner y Y) as (? & -> & ->).
  intros [= E]. auto.
Qed.

Ltac look_up := unfold py_owner_of; cbn [app py_owner_of'loop]; execute.
Ltac in_row row :=
  match goal with _ : _ = ?b * ?q + ?r, _ : 0 <= ?r < ?b |- _ =>
    is_var q; assert (q = row) by nia; subst q end.

Lemma singles_apart n k : 1 <= k <= n -> 2 * k > n + 1 -> parts_the_best n k (py_singles_plan n k).
Proof.
  intros K Many.
  apply (by_formula _ _ _ (fun x => if x <=? 2 * (n - k) then 2 * (n - k) - x else x - (n - k) - 1));
    [|intros x y; cases; lia].
  intros x X. expose. cases; look_up; try in_row 0; cases; lia.
Qed.

Lemma dealt_apart n k : 1 <= k <= n -> (k | n) -> yields (py_dealt_plan n k) (parts_the_best n k).
Proof.
  intros K [s ->]. assert (S : 1 <= s) by nia.
  assert (exists h, s = 1 \/ s = 3 \/ s = 2 * h + 2 /\ 0 <= h \/ s = 2 * h + 5 /\ 0 <= h) as [h Size]
    by (exists ((s - 2 - 3 * (s mod 2)) / 2); lia).
  do 3 step. assert (q = s) as -> by (apply (one_quotient k q r s 0); lia). clear H H0.
  destruct Size as [->|[->|[[-> ?]|[-> ?]]]]; cases; execute; try replace (_ / 2) with (h + 1) by lia.
  - apply (by_formula _ _ _ (fun x => x - 1)); [|lia]. intros x X. look_up; cases; lia.
  - apply (by_formula _ _ _ (fun x => (3 * k - x) / 2 + if (3 * k - x) mod 2 =? 0 then 0 else k - k / 2));
      [|intros x y; cases; lia].
    intros x X. look_up; cases; lia.
  - apply (by_formula _ _ _ (fun x => (2 * h + 2) * k - x)); [|lia].
    intros x X. look_up; try in_row h; cases; nia.
  - apply (by_formula _ _ _ (fun x => (2 * h + 5) * k - x)); [|lia].
    intros x X. assert (0 <= h * k) by nia. look_up; try in_row h; cases; nia.
Qed.

Lemma two_members x y l : Forall (Z.le 0) l -> In x l -> In y l -> x <> y -> x + y <= sum l.
Proof.
  assert (One : forall m, Forall (Z.le 0) m -> 0 <= sum m /\ forall z, In z m -> z <= sum m).
  { induction 1 as [|a m A _ [Sum Each]]; [easy|]. rewrite sum_cons. split; [lia|].
    intros z [->|Z%Each]; lia. }
  induction 1 as [|a m A Rest IH]; [easy|]. rewrite sum_cons. destruct (One m Rest) as [_ Each].
  intros [->|X] [->|Y] Differ; [lia | apply Each in Y; lia | apply Each in X; lia | specialize (IH X Y); lia].
Qed.

(* For n = 2k - 1 each subset sums to n, and two of the k largest numbers would exceed that. *)
Lemma one_row_apart n k : 1 <= k -> n + 1 = 2 * k ->
  yields (py_partition_plan (fuel_for n) n k n) (parts_the_best n k).
Proof.
  intros K E. destruct (partition_plan_answers n k n) as (owner & (plan & Made & _ & Owner & _) & Splits & Sums);
    [unfold instance; nia|].
  exists plan. split; trivial. intros x y X Y. rewrite !Owner. intros [= Same].
  destruct (Z.eq_dec x y) as [|Differ]; trivial. specialize (Sums (owner x) (Splits x ltac:(lia))).
  assert (Member : forall z, In z (subset n owner (owner x)) <-> 1 <= z <= n /\ owner z = owner x)
    by (intros; unfold subset; rewrite filter_In, numbers_range, in_range; lia).
  enough (x + y <= sum (subset n owner (owner x))) by lia.
  apply two_members; trivial; [apply Forall_forall; intros z ?%Member | apply Member ..]; lia.
Qed.

Theorem best_apart : Library.best_apart.
Proof.
  intros n k same c K Made Refused Searched. pose proof (triangle_is_exact n) as Exact.
  pose proof (Z.div_mod (n * (n + 1) / 2) k ltac:(lia)) as E.
  pose proof (Z.mod_pos_bound (n * (n + 1) / 2) k ltac:(lia)) as L.
  generalize dependent (n * (n + 1) / 2 / k). generalize dependent ((n * (n + 1) / 2) mod k). intros larger L t E.
  assert (exists s r, n = k * s + r /\ 0 <= r < k) as (s & r & Rows & R) by (exists (n / k), (n mod k); lia).
  destruct (balanced_choice_runs n k same true t larger s r ltac:(lia) ltac:(lia) E L Rows R) as (c' & Made' & Choice).
  rewrite Made in Made'. injection Made' as <-. clear Made.
  generalize dependent (n * (n + 1) / 2). intros a Exact E.
  destruct (_ || _ && _); [easy|]. subst c. cbn [Choice_kind] in *. rewrite orb_true_r in *. cbn [andb] in *.
  destruct (r =? 0) eqn:Divides.
  { edestruct plan_for_is as (_ & _ & _ & _ & ->). apply dealt_apart; [lia | exists s; lia]. }
  destruct (2 * k <? n) eqn:Few; [easy|].
  assert (n <> 2 * k) by (intro; assert (s = 2) by (apply (one_quotient k s r 2 0); lia); subst s; lia).
  destruct (Z.eq_dec (n + 1) (2 * k)) as [M|M].
  - assert (t = n) as -> by (apply (one_quotient k t larger n 0); clear - M L Exact E; nia).
    assert (larger = 0) as -> by (clear - M Exact E; nia).
    replace (2 * k <=? n + 1) with true by lia. cbn [andb Z.eqb].
    edestruct plan_for_is as (-> & _). apply one_row_apart; lia.
  - replace (2 * k <=? n + 1) with false by lia. replace (n + 1 <? 2 * k) with true by lia. cbn [andb].
    edestruct plan_for_is as (_ & _ & _ & -> & _). apply yields_some, singles_apart; lia.
Qed.
