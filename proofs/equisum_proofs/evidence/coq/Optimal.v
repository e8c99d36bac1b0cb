(* Nothing does better. These theorems speak of all splits. *)
From Evidence Require Export Ranges.

Lemma at_one_place c v a b : a <= b ->
  total (fun j => if v =? j then c else 0) (range a b) = if (a <=? v) && (v <? b) then c else 0.
Proof.
  revert b. apply upwards; [rewrite range_nil, total_nil by lia | intros; rewrite total_last by lia];
    cases; lia.
Qed.

(* The subsets share out the weight of the numbers that they own. *)
Lemma weights n k owner g : 0 <= k ->
  total (fun j => total g (subset n owner j)) (range 0 k) =
  total (fun x => if (0 <=? owner x) && (owner x <? k) then g x else 0) (range 1 (n + 1)).
Proof.
  intros. unfold subset. erewrite total_same by (intros; apply total_filter).
  rewrite total_swap, numbers_range. apply total_same. intros. now apply at_one_place.
Qed.

Lemma each_weighs n k owner g c : 0 <= k -> (forall x, 1 <= x -> 0 <= g x) ->
  (forall j, 0 <= j < k -> c <= total g (subset n owner j)) -> k * c <= total g (range 1 (n + 1)).
Proof.
  intros K G Each. apply (total_le (fun _ => c)) in Each.
  rewrite total_const, size_range, weights, Z.sub_0_r in Each by lia. rewrite Each.
  apply total_le. intros x X. specialize (G x). cases; lia.
Qed.

Lemma members_are_positive n owner j : Forall (fun x => 1 <= x) (subset n owner j).
Proof. apply Forall_forall. unfold subset. intros x. rewrite filter_In, numbers_range, in_range. lia. Qed.

Lemma member_le_sum l : Forall (fun x => 1 <= x) l -> 0 <= sum l /\ forall x, In x l -> x <= sum l.
Proof.
  induction 1 as [|y l ? _ [? IH]]; [easy|]. rewrite sum_cons. split; [lia|].
  intros x [|I%IH]; lia.
Qed.

(* A sum above m needs one number above m, or two numbers. *)
Definition weight (m most x : Z) : Z := if x <=? m then 1 else if x <=? most then 2 else 0.

Lemma heavy m most l : 0 <= m -> (forall x, In x l -> x <= most) -> m < sum l -> 2 <= total (weight m most) l.
Proof.
  intros M Most. enough (0 <= total (weight m most) l /\ (total (weight m most) l = 0 -> sum l = 0) /\
                         (total (weight m most) l = 1 -> sum l <= m)) by lia.
  induction l as [|x l IH]; [cbn; lia|]. rewrite total_cons, sum_cons.
  specialize (IH (fun y I => Most y (or_intror I))). specialize (Most x (or_introl eq_refl)).
  unfold weight at 1 3 5. cases; lia.
Qed.

Lemma all_weight m most n : 0 <= m <= most -> 0 <= n ->
  total (weight m most) (range 1 (n + 1)) = Z.min n m + 2 * (Z.min n most - Z.min n m).
Proof.
  intros M. revert n. apply upwards; [rewrite range_nil, total_nil; lia|].
  intros n N IH. rewrite total_last, IH by lia. unfold weight. cases; lia.
Qed.

Lemma all_or_one (f : Z -> bool) k : (forall j, 0 <= j < k -> f j = true) \/ exists j, 0 <= j < k /\ f j = false.
Proof.
  setoid_rewrite <- in_range. rewrite <- forallb_forall. induction (range 0 k) as [|j l IH]; [now left|].
  cbn. destruct (f j) eqn:F; [destruct IH as [|(i & ? & ?)]|]; eauto.
Qed.

Theorem no_packing_outside_the_bounds : Library.no_packing_outside_the_bounds.
Proof.
  intros n k t owner N K T Sums. split.
  - enough (k * 2 <= total (weight (t - 1) t) (range 1 (n + 1))) by (rewrite all_weight in *; lia).
    apply (each_weighs n k owner); [lia | intros; unfold weight; cases; lia |]. intros j J%Sums.
    apply heavy; try lia. rewrite <- J. apply member_le_sum, members_are_positive.
  - pose proof (sum_range 1 (n + 1)). enough (k * t <= sum (range 1 (n + 1))) by lia.
    rewrite total_id. apply (each_weighs n k owner); [lia | lia |]. intros j J%Sums. rewrite <- total_id. lia.
Qed.

Lemma spread_runs n k : 1 <= k -> py_least_spread n k = Some (least_spread n k).
Proof.
  intros. apply yields_equal. unfold least_spread. set (a := n * (n + 1) / 2).
  assert (E : a = k * (a / k) + a mod k /\ 0 <= a mod k < k) by lia.
  generalize dependent (a mod k). generalize (a / k). intros ? ? []. subst a. execute; same_quotients; cases; lia.
Qed.

Lemma whole_weight n k owner g : 0 <= k -> splits n k owner ->
  total (fun j => total g (subset n owner j)) (range 0 k) = total g (range 1 (n + 1)).
Proof. intros K Splits. rewrite weights by lia. apply total_same. intros x X. specialize (Splits x). cases; lia. Qed.

Lemma only_instances n k t owner : n >= 1 -> k >= 1 -> splits n k owner -> each_sums_to n k t owner -> instance n k t.
Proof.
  intros N K Splits Sums. pose proof (whole_weight n k owner (fun x => x) ltac:(lia) Splits) as E.
  rewrite (total_same (fun _ => t)), total_const, size_range, <- total_id in E
    by (lia || (intros; rewrite <- total_id; auto)).
  pose proof (sum_range 1 (n + 1)). enough (n <= t) by (unfold instance; lia).
  rewrite <- (Sums (owner n)) by (apply Splits; lia).
  apply member_le_sum; [apply members_are_positive|]. apply filter_In. rewrite numbers_range, in_range. lia.
Qed.

Lemma no_more_subsets_than_numbers n k owner : 0 <= n -> 0 <= k -> (forall j, 0 <= j < k -> subset n owner j <> []) -> k <= n.
Proof.
  intros N K Filled. enough (E : k * 1 <= total (fun _ => 1) (range 1 (n + 1))) by (rewrite total_const, size_range in E; lia).
  apply (each_weighs n k owner); [lia | lia |]. intros j J%Filled. rewrite total_const.
  destruct (subset n owner j); [easy|]. unfold size. cbn [length]. lia.
Qed.

(* Where each sum is n, every subset weighs 2 or more, and there is no weight to spare. *)
Lemma pairs_or_n_alone n k owner : n + 1 = 2 * k -> 1 <= k -> splits n k owner -> each_sums_to n k n owner ->
  forall j, 0 <= j < k -> size (subset n owner j) <= 2.
Proof.
  intros E K Splits Sums j J. set (w := weight (n - 1) n). set (f i := total w (subset n owner i)).
  assert (Within : forall i x, In x (subset n owner i) -> x <= n)
    by (intros i x; unfold subset; rewrite filter_In, numbers_range, in_range; lia).
  assert (Two : forall a b, 0 <= a <= b -> b <= k -> (b - a) * 2 <= total f (range a b)).
  { intros. rewrite <- (size_range a b), <- total_const by lia. apply total_le. intros i ?.
    apply heavy; [lia | apply Within | rewrite Sums; lia]. }
  pose proof (whole_weight n k owner w ltac:(lia) Splits) as All. fold f in All. unfold w in All.
  rewrite all_weight, (total_split (j + 1)), total_last in All by lia.
  pose proof (Two 0 j). pose proof (Two (j + 1) k). enough (size (subset n owner j) <= f j) by lia.
  specialize (Within j). unfold f, size. clear - Within. induction (subset n owner j) as [|x l IH]; [easy|].
  rewrite total_cons. specialize (IH (fun y I => Within y (or_intror I))). specialize (Within x (or_introl eq_refl)).
  unfold w at 1, weight. cbn [length]. cases; lia.
Qed.

Theorem no_split_is_closer : Library.no_split_is_closer.
Proof.
  intros n k owner K Splits. split; [apply spread_runs; lia|]. unfold least_spread. set (s := fun j => sum (subset n owner j)). cases.
  - destruct (all_or_one (fun j => 2 * (n - k) + 1 <? s j) k) as [All|(j & J & Small)].
    + enough (k * 2 <= total (weight (2 * (n - k) + 1) n) (range 1 (n + 1))) by (rewrite all_weight in *; lia).
      apply (each_weighs n k owner); [lia | intros; unfold weight; cases; lia |]. intros j J%All.
      apply heavy; [lia | | subst s; cbv beta in *; lia]. intros x. unfold subset. rewrite filter_In, numbers_range, in_range. lia.
    + exists (owner n), j. specialize (Splits n). enough (n <= s (owner n)) by (subst s; cbv beta in *; lia).
      apply member_le_sum; [apply members_are_positive|]. apply filter_In. rewrite numbers_range, in_range. lia.
  - exists 0, 0. lia.
  - destruct (all_or_one (fun j => s j =? s 0) k) as [All|(j & J & Other)].
    + assert (E : total (fun _ => s 0) (range 0 k) = sum (range 1 (n + 1))).
      { rewrite (total_same (fun j => total (fun x => x) (subset n owner j)))
          by (intros j J%All; rewrite <- total_id; subst s; cbv beta in *; lia).
        now rewrite whole_weight, total_id by (trivial; lia). }
      rewrite total_const, size_range in E by lia. pose proof (sum_range 1 (n + 1)).
      replace (n * (n + 1) / 2) with (s 0 * k) in * by lia. now rewrite Z.mod_mul in * by lia.
    + destruct (Z_lt_le_dec (s j) (s 0)); [exists 0, j | exists j, 0]; subst s; cbv beta in *; lia.
Qed.
