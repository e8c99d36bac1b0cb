(* Fu and Hu's theorem. The subsets weigh no more than 1..n for any weight g >= 0. *)
From Evidence Require Export Decorators Weights.

Definition can_be_met (top t j : Z) : Prop := 1 <= t /\ 0 <= top /\ j * (2 * t + j - 1) <= top * (top + 1).

Definition done_by (top t j : Z) : Z :=
  if t <=? top then Z.min j (top - t + 1) else Z.min j (Z.max 0 (2 * (2 * (top - j) + 1 - t) + 1)).

Definition share (top t j done i : Z) : list Z :=
  if t <=? top then (if i <? done then [t + i] else [])
  else let w := top - j + 1 in
    if i <? done then let high := w + i / 2 + (if i mod 2 =? 0 then done / 2 else 0) in [high; t + i - high]
    else [w + i; w - 1 - i].

Definition next_top (top t j : Z) : Z := if t <=? top then t - 1 else top - 2 * j.
Definition next_t (top t j done : Z) : Z := if t <=? top then t + done else t + done - (2 * (top - j) + 1).

Lemma finished_is top t j : py_finished (mk_Lacks top t j) = done_by top t j.
Proof. unfold done_by. expose. cases; lia. Qed.

Lemma share_is top t j done i : py_share_of (mk_Lacks top t j) done i = share top t j done i.
Proof. unfold share. expose. cases; repeat (lia || f_equal). Qed.

Lemma after_round_is top t j done :
  py_after_round (mk_Lacks top t j) done = mk_Lacks (next_top top t j) (next_t top t j done) (j - done).
Proof. unfold next_top, next_t. expose. cases; f_equal; lia. Qed.

Lemma pairs_fit top t j : 1 <= j -> can_be_met top t j -> top < t -> 2 * j <= top.
Proof. unfold can_be_met. nia. Qed.

Lemma round_keeps top t j done : 1 <= j -> can_be_met top t j -> done = done_by top t j ->
  0 <= done <= j /\ 0 <= next_top top t j < top /\ (done < j -> can_be_met (next_top top t j) (next_t top t j done) (j - done)).
Proof.
  intros J M. pose proof (pairs_fit top t j J M). unfold can_be_met, done_by, next_top, next_t in *.
  cases; intros D; (split; [lia|]); (split; [lia|]); intros Open.
  - replace done with (top - t + 1) by lia. lia.
  - assert (done = 0 /\ 2 * (top - j) + 1 < t \/ done = 2 * (2 * (top - j) + 1 - t) + 1) as [[-> ?]| ->] by lia; lia.
Qed.

Lemma share_sums top t j done i : 0 <= i < j ->
  sum (share top t j done i) + (if i <? done then 0 else next_t top t j done + (i - done)) = t + i.
Proof. intros. unfold share, next_t, sum. cbv zeta. cases; cbn [fold_right]; lia. Qed.

Section Weight.
Variables g G : Z -> Z.
Hypothesis Positive : forall x, 0 <= g x.
Hypothesis Step : forall x, g x = G (x + 1) - G x.

Lemma rises a b : a <= b -> G a <= G b.
Proof. revert b. apply upwards; [lia|]. intros b _ ?. specialize (Step b). specialize (Positive b). lia. Qed.

Lemma shares_weigh top t j done : 1 <= j -> can_be_met top t j -> done = done_by top t j ->
  total (fun i => total g (share top t j done i)) (range 0 j) + (if done <? j then G (next_top top t j + 1) else G 1) <= G (top + 1).
Proof.
  intros J M D. pose proof (pairs_fit top t j J M). destruct M as (T & Top & _). unfold done_by in D.
  assert (Done : 0 <= done <= j) by (revert D; cases; lia). rewrite (total_split done) by lia. unfold share, next_top.
  destruct (t <=? top) eqn:Single; cbv zeta.
  - rewrite (telescope (fun i => G (t + i)) _ 0), (telescope (fun _ => 0) _ done); try lia;
      [|intros; cases; reflexivity | intros; cases; rewrite total_cons, total_nil, Step; name_values G lia; lia].
    generalize (rises 1 t) (rises (t + done) (top + 1)). cases; name_values G lia; lia.
  - set (w := top - j + 1). set (h := done / 2). set (u := t - w - h).
    rewrite (telescope (fun i => G (w + h + (i + 1) / 2) + G (w + i / 2) + G (u + (i + 1) / 2) + G (u + h + 1 + i / 2)) _ 0),
      (telescope (fun i => G (w + i) - G (w - i)) _ done); try lia;
      [|intros; cases; rewrite !total_cons, total_nil, !Step; name_values G lia; lia ..].
    destruct (done <? j) eqn:Open.
    + assert (done = 0 \/ done = 2 * (2 * w - 1 - t) + 1) as [E|E] by lia; clear D; name_values G lia; lia.
    + generalize (rises 1 u) (rises (u + (done + 1) / 2) (u + h + 1)) (rises (u + h + 1 + h) w). name_values G lia. lia.
Qed.
End Weight.

Lemma total_shift f a b : total (fun i => f (i - a)) (range a b) = total f (range 0 (b - a)).
Proof. unfold total, range. rewrite !map_map, Z.sub_0_r. f_equal. apply map_ext. intros. f_equal. lia. Qed.

Definition meet (fuel : nat) (top t j : Z) (S : Z -> list Z) : Prop :=
  (forall i before, 0 <= i < j -> py_open_subset'loop fuel (mk_Lacks top t j) i before = Some (before ++ S i)) /\
  (forall i, 0 <= i < j -> sum (S i) = t + i) /\
  forall g G, (forall x, 0 <= g x) -> (forall x, g x = G (x + 1) - G x) ->
    total (fun i => total g (S i)) (range 0 j) + G 1 <= if 0 <? j then G (top + 1) else G 1.

Lemma all_rounds fuel : forall top t j, 0 <= top -> (0 < j -> can_be_met top t j) -> (Z.to_nat top < fuel)%nat ->
  exists S, meet fuel top t j S.
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros top t j Top M Fuel. destruct (Z.le_gt_cases j 0) as [J|J].
  { exists (fun _ => []). repeat split; try lia. intros. rewrite range_nil, total_nil by lia. now cases. }
  specialize (M J). remember (done_by top t j) as done eqn:D.
  destruct (round_keeps top t j done ltac:(lia) M D) as (Done & Lower & Next).
  destruct (IH (next_top top t j) (next_t top t j done) (j - done)) as (S & Runs & Sums & Weighs); try lia; [intros; apply Next; lia|].
  exists (fun i => share top t j done i ++ if i <? done then [] else S (i - done)). split; [|split].
  - intros i before I. cbn [py_open_subset'loop]. cbv zeta. rewrite finished_is, <- D, share_is, after_round_is, app_assoc.
    destruct (i <? done) eqn:?; [|rewrite Runs by lia; now cases].
    destruct fuel; [lia|]. cbn [py_open_subset'loop]. rewrite app_nil_r. now cases.
  - intros i I. cbv beta. rewrite sum_app, <- (share_sums top t j done i I). f_equal. cases; rewrite ?Sums by lia; reflexivity.
  - intros g G Positive Step. erewrite total_same by (intros; apply total_app). rewrite total_add.
    pose proof (shares_weigh g G Positive Step top t j done ltac:(lia) M D) as Shares. specialize (Weighs g G Positive Step).
    rewrite (total_split done (fun i => total g (if i <? done then _ else _))), (telescope (fun _ => 0) _ 0 done) by (try lia; intros; now cases).
    rewrite (total_same (fun i => total g (S (i - done))) _ done), (total_shift (fun i => total g (S i))) by (intros; now cases).
    revert Shares Weighs. cases; lia.
Qed.

Lemma lighter_is_within l a b : (forall g, (forall x, 0 <= g x) -> total g l <= total g (range a b)) ->
  NoDup l /\ Forall (fun x => a <= x < b) l.
Proof.
  intros H. split.
  - apply (NoDup_count_occ Z.eq_dec). intros x.
    assert (Count : forall l, Z.of_nat (count_occ Z.eq_dec l x) = total (fun y => if Z.eq_dec y x then 1 else 0) l).
    { clear. induction l as [|y l IH]; trivial. rewrite total_cons, <- IH. cbn [count_occ]. destruct (Z.eq_dec y x); lia. }
    pose proof (proj1 (NoDup_count_occ Z.eq_dec _) (range_has_no_repeats a b) x).
    specialize (H (fun y => if Z.eq_dec y x then 1 else 0) ltac:(intros y; cbv beta; now destruct (Z.eq_dec y x))).
    rewrite <- !Count in H. lia.
  - assert (Positive : forall x, 0 <= outside a b x) by (intros; unfold outside; now cases).
    specialize (H _ Positive). rewrite none_outside in H. apply (weigh_nothing _ l Positive) in H.
    revert H. apply Forall_impl. intros x. unfold outside. cases; lia.
Qed.

Theorem consecutive_sums : Library.consecutive_sums.
Proof.
  intros n k lowest N K L Total.
  destruct (all_rounds (fuel_for (n + 1)) n lowest k) as (S & Runs & Sums & Weighs); unfold can_be_met; try (unfold fuel_for; lia).
  exists (map S (range 0 k)). split; [|split].
  - apply yields_equal. unfold py_with_consecutive_sums. rewrite (gather_items S); [now execute|].
    intros i I%in_range. unfold py_open_subset. cbv zeta. rewrite Runs by lia. now execute.
  - rewrite map_map, (map_ext_in _ (Z.add lowest)) by (intros i I%in_range; now apply Sums).
    unfold range. rewrite map_map. replace (lowest + k - lowest) with (k - 0) by lia. reflexivity.
  - destruct (lighter_is_within (concat (map S (range 0 k))) 1 (n + 1)) as [Apart Within].
    + intros g Positive. destruct (antiderivative g) as [G Step]. specialize (Weighs g G Positive Step).
      rewrite <- flat_map_concat_map, total_flat, (telescope G g) by (auto with zarith). revert Weighs. cases. lia.
    + split; trivial. revert Within. apply Forall_impl. lia.
Qed.

Ltac by_the_theorem :=
  intros n k lowest;
  apply (ensures_by _ (n >= 1 /\ k >= 1 /\ lowest >= 1 /\ k * (2 * lowest + k - 1) <= n * (n + 1)) _ _ (fuel_for (n + 1)));
  [execute; lia|]; intros (N & K & L & Total); destruct (consecutive_sums n k lowest N K L Total) as (T & -> & Sums & Apart);
  apply yields_some; show_postcondition.

Theorem with_consecutive_sums_ensures_1 : Contracts.with_consecutive_sums_ensures_1.
Proof.
  by_the_theorem. assert (size T = k) as <-.
  { transitivity (size (map sum T)); [unfold size; now rewrite length_map | rewrite Sums, size_range; lia]. }
  cases. now apply (decides_true _ _ (meaning_of_have_consecutive_sums T lowest)).
Qed.

Theorem with_consecutive_sums_ensures_2 : Contracts.with_consecutive_sums_ensures_2.
Proof. by_the_theorem. now apply (decides_true _ _ (meaning_of_are_apart_within T 1 n)). Qed.
