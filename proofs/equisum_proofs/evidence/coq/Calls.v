(* The choices of the public calls, each joined to the theorem about its plan. *)
From Evidence Require Export Nearest Deal Optimal.

Global Opaque py_partition_plan py_packing_plan py_nearest_plan py_singles_plan py_dealt_plan.

Lemma bind_some {A} (m : option A) : bind m (fun a => Some a) = m.
Proof. now destruct m. Qed.

Lemma plan_for_is fuel n k t :
  py_plan_for fuel (mk_Choice W_equal n k t) = py_partition_plan fuel n k t /\
  py_plan_for fuel (mk_Choice W_packed n k t) = py_packing_plan fuel n k t /\
  py_plan_for fuel (mk_Choice W_nearest n k t) = py_nearest_plan fuel n k /\
  py_plan_for fuel (mk_Choice W_singles n k t) = Some (py_singles_plan n k) /\
  py_plan_for fuel (mk_Choice W_dealt n k t) = py_dealt_plan n k.
Proof. unfold py_plan_for. cbn -[py_singles_plan]. now rewrite !bind_some. Qed.

Ltac by_its_plan n k t :=
  split; [reflexivity|]; destruct (plan_for_is (fuel_for n) n k t) as (? & ? & ? & ? & ?); congruence.

Theorem phase_count : Library.phase_count.
Proof. intros n k t I. destruct (plan_for_is (fuel_for n) n k t) as [-> _]. now apply few_phases. Qed.

Theorem packing : Library.packing.
Proof.
  intros n k t N K T c.
  assert (E : c = mk_Choice (if (2 * k - 1 <=? t) && (2 * k * t <=? n * (n + 1)) then W_packed else W_refused) n k t)
    by (subst c; expose; cases; repeat (lia || f_equal)).
  rewrite E. clear E c. destruct (_ && _) eqn:Room; cbn [Choice_kind].
  - destruct (packing_plan_answers n k t) as (_ & owner & ? & ?); try lia.
    split; [exists owner; split; [by_its_plan n k t | trivial]|].
    destruct (plan_for_is (fuel_for n) n k t) as (_ & -> & _). apply leftovers_answer; lia.
  - intros owner Sums%no_packing_outside_the_bounds; lia.
Qed.

Lemma divides k n q r : n = k * q + r -> 0 <= r < k -> ((k | n) <-> r = 0).
Proof.
  intros E R. split; [intros [s ->] | exists q; lia].
  assert (q = s) by (apply (one_quotient k q r s 0); lia). subst. lia.
Qed.

Lemma dealt_on_an_instance n k t : instance n k t -> (k | n) -> exists owner,
  answers (py_dealt_plan n k) n k owner /\ splits n k owner /\ each_sums_to n k t owner /\ same_sizes n k owner.
Proof.
  intros (N & K & T & Total) Divides. assert (k <= n) by (apply Z.divide_pos_le; trivial; lia).
  destruct (dealt_plan_answers n k) as (owner & Answers & Splits & Sums); [lia | trivial |].
  exists owner. split; [|split]; trivial. destruct Divides as [s ->]. rewrite Z.div_mul in Sums by lia.
  assert (2 * t = s * (s * k + 1)) by (apply (Z.mul_reg_l _ _ k); lia).
  split; intros j J; destruct (Sums j J) as [Size Sum]; clear Sums Answers; [|now rewrite Size].
  destruct Sum as [[One ?]|]; [|lia]. assert (s = 1) as -> by nia. lia.
Qed.

(* The k and t that a request leaves open are the only ones that could make an instance. *)
Lemma partition_choice_runs n k t same : n >= 1 -> k >= 0 -> t >= 0 -> k + t >= 1 ->
  let fits k' t' := (k = 0 \/ k = k') /\ (t = 0 \/ t = t') /\ instance n k' t' /\ (same = true -> (k' | n)) in
  yields (py_partition_choice n k t same) (fun c =>
    Choice_kind c = W_refused /\ (forall k' t', ~ fits k' t') \/
    exists k' t', c = mk_Choice (if same then W_dealt else W_equal) n k' t' /\ fits k' t').
Proof.
  intros N K T Given fits. pose proof (triangle_is_exact n) as Exact.
  assert (Triangle : py_triangle n = n * (n + 1) / 2) by (expose; f_equal; lia).
  unfold py_partition_choice. rewrite Triangle. clear Triangle. generalize dependent (n * (n + 1) / 2). intros a Exact.
  assert (Only : forall d q r e, a = d * q + r -> 0 <= r < d -> 2 * d * e = n * (n + 1) -> q = e)
    by (intros d q r e **; apply (one_quotient d q r e 0); lia).
  destruct same; execute; unfold fits, instance.
  all: lazymatch goal with |- W_refused = _ /\ _ \/ _ => left; split; [trivial | intros k' t' (? & ? & ? & Divides)]
       | _ => right; do 2 eexists; split; [reflexivity|] end.
  all: try (repeat split; try lia; intros _; eapply divides; eauto; lia).
  all: try assert (q = k' /\ t = t') as [] by (split; [apply (Only t q r)|]; replace t with t' in * by lia; lia).
  all: try assert (q = t' /\ k = k') as [] by (split; [apply (Only k q r)|]; replace k with k' in * by lia; lia).
  all: try assert (k = k' /\ t = t') as [] by lia.
  all: subst k' t'; try lia; specialize (Divides eq_refl); eapply divides in Divides; eauto; lia.
Qed.

Lemma partition_call same : partition_is_right same.
Proof.
  intros n given_k given_t N K T Given is_answer.
  destruct (partition_choice_runs n given_k given_t same N K T Given) as (c & E & [[Refused None]|(k & t & -> & ? & ? & I & Divides)]);
    eexists; (split; [exact E|]); clear E.
  - rewrite Refused. intros k t owner (? & ? & ? & ? & ? & Sizes). apply (None k t).
    split; [|split; [|split]]; eauto using only_instances. intros Same%Sizes. eexists. symmetry. apply (Same 0). lia.
  - pose proof I as (_ & ? & _). unfold is_answer. destruct same; cbn [Choice_kind]; exists k, t.
    + destruct (dealt_on_an_instance n k t) as (owner & ? & ? & ? & ?); auto. exists owner. split; [by_its_plan n k t | tauto].
    + destruct (partition_plan_answers n k t I) as (owner & ? & ? & ?). exists owner.
      split; [by_its_plan n k t | repeat (split; [assumption|]); easy].
Qed.

Theorem main_theorem : Library.main_theorem.
Proof. apply partition_call. Qed.

Theorem same_size : Library.same_size.
Proof. apply partition_call. Qed.

Lemma feasible n k t larger a : 1 <= k <= n -> 2 * a = n * (n + 1) -> a = k * t + larger -> 0 <= larger < k ->
  1 <= t /\ (instance n k t <-> 2 * k <= n + 1 /\ larger = 0).
Proof. unfold instance. intros. assert (k <= a) by nia. split; [nia|]. split; intros; repeat split; nia. Qed.

Lemma balanced_choice_runs n k same near t larger s r : n >= 1 -> k >= 1 ->
  n * (n + 1) / 2 = k * t + larger -> 0 <= larger < k -> n = k * s + r -> 0 <= r < k ->
  let even := (2 * k <=? n + 1) && (larger =? 0) in
  yields (py_balanced_choice n k same near) (fun c =>
    if (n <? k) || same && (0 <? r) then Choice_kind c = W_refused
    else c = mk_Choice (if (same || near) && (r =? 0) then W_dealt else if near && (2 * k <? n) then W_tiered
                        else if even then W_equal else if n + 1 <? 2 * k then W_singles else W_nearest)
                       n k (if even then t else 0)).
Proof.
  intros N K E L Rows R even. pose proof (fun K => feasible n k t larger _ K (triangle_is_exact n) E L) as Feasible.
  assert (Triangle : py_triangle n = n * (n + 1) / 2) by (expose; f_equal; lia).
  assert (Valid : k <= n -> 1 <= t /\ py_is_instance n k t = even)
    by (clear Triangle E; intros; specialize (Feasible ltac:(lia)); unfold instance in Feasible; subst even; expose; lia).
  assert (Quotient : quotient (n * (n + 1) / 2) k = Some t)
    by (apply yields_equal, yields_quotient; [lia | intros q x **; apply (one_quotient k q x t larger); lia]).
  assert (Remainder : remainder n k = Some r)
    by (apply yields_equal, yields_remainder; [lia | intros q x **; assert (q = s) by (apply (one_quotient k q x s r); lia); subst q; lia]).
  unfold py_balanced_choice. rewrite Triangle, ?Quotient, ?Remainder. cbn [bind].
  clear Feasible Triangle Quotient Remainder E Rows. clearbody even. generalize dependent (py_is_instance n k t). intros valid Valid.
  destruct same, near, even; cbn [andb orb]; execute; cases; trivial; f_equal; lia.
Qed.

Lemma filled (l : list Z) : 1 <= sum l \/ 1 <= size l -> l <> [].
Proof. now intros [] ->. Qed.

Lemma balanced_call same : balanced_is_right same.
Proof.
  intros n k near N K. cbv zeta. unfold least_spread. pose proof (triangle_is_exact n) as Exact.
  pose proof (Z.div_mod (n * (n + 1) / 2) k ltac:(lia)) as E. pose proof (Z.mod_pos_bound (n * (n + 1) / 2) k ltac:(lia)) as L.
  generalize dependent (n * (n + 1) / 2 / k). generalize dependent ((n * (n + 1) / 2) mod k). intros larger L t E.
  assert (exists s r, n = k * s + r /\ 0 <= r < k) as (s & r & Rows & R) by (exists (n / k), (n mod k); lia).
  pose proof (divides k n s r Rows R) as Divides.
  destruct (balanced_choice_runs n k same near t larger s r N K E L Rows R) as (c & Made & Choice).
  exists c. split; [exact Made|]. clear Made. destruct (_ || _ && _) eqn:Refuses.
  { rewrite Choice. intros owner (_ & Few%no_more_subsets_than_numbers & Sizes); try lia.
    enough (k | n) by (rewrite Divides in *; lia). destruct same; [|lia]. eexists. symmetry. apply (Sizes eq_refl 0). lia. }
  destruct (feasible n k t larger _ ltac:(lia) Exact E L) as [T Feasible].
  pose proof (fun K => nearest_plan_answers n k t larger K L E) as Nearest.
  generalize dependent (n * (n + 1) / 2). intros a Exact E.
  assert (Odd : n + 1 = 2 * k -> t = n /\ larger = 0).
  { intros M. assert (t = n); [apply (one_quotient k t larger n 0)|subst t]; clear - M L Exact E; nia. }
  set (spread := if 2 * k >? n + 1 then _ else _).
  assert (Spread : 2 * k > n + 1 /\ spread = 2 * k - n - 1 \/ 2 * k <= n + 1 /\ spread = Z.min larger 1)
    by (subst spread; clear - L; cases; lia).
  clearbody spread. set (common := if spread =? 0 then t else 0).
  replace (if _ && (larger =? 0) then t else 0) with common in Choice by (subst common; clear - Spread L; cases; lia).
  assert (Common : spread = 0 -> common = t) by (subst common; intros ->; reflexivity).
  clearbody common. subst c. cbn [Choice_kind Choice_t].
  destruct ((same || near) && _) eqn:Dealt; [|destruct (near && _) eqn:Searched; [|clear Exact E; destruct (_ && (larger =? 0)) eqn:Even; [|destruct (n + 1 <? 2 * k) eqn:Many]]].
  - destruct (dealt_plan_answers n k) as (owner & ? & ? & Sums); [lia | apply Divides; lia |].
    assert (r = 0) as -> by lia. replace (n / k) with s in Sums by (apply (Z.div_unique _ _ _ 0); lia).
    assert (1 <= s /\ (n <> k -> 2 * k <= n)) by (clear - Rows N K; assert (1 <= s) by nia; split; trivial; intros; assert (2 <= s) by nia; nia).
    assert (Half : larger = 0 -> 2 * t = s * (n + 1)) by (intros ->; apply (Z.mul_reg_l _ _ k); clear - K Exact E Rows; nia).
    exists owner. split; [by_its_plan n k common|]. clear Nearest Feasible Divides Exact E. split; [split; [trivial | split]|].
    + intros j [? _]%Sums. apply filled. lia.
    + intros _ j [-> _]%Sums. lia.
    + intros i j I J. destruct (Sums i I), (Sums j J). generalize dependent (s * (n + 1)). intros.
      repeat split; intros; try lia. now destruct same, near.
  - rewrite Divides. destruct same, near; cbn [andb orb] in *; lia.
  - destruct (partition_plan_answers n k t) as (owner & ? & Splits & Sums); [apply Feasible; lia|].
    assert (Filled : forall j, 0 <= j < k -> subset n owner j <> []) by (intros j J%Sums; apply filled; lia).
    exists owner. rewrite Common by lia. split; [by_its_plan n k t|].
    split; [split; [|split]; trivial; intros ->; cbn [andb orb] in *; lia|].
    intros i j I J. rewrite !Sums by trivial. repeat split; intros; cases; try lia.
    subst near. rewrite orb_true_r in Dealt. cbn [andb] in *.
    assert (n + 1 = 2 * k) by (clear Nearest Feasible Sums Filled Divides; assert (n <> 2 * k) by (intro; assert (s = 2) by (apply (one_quotient k s r 2 0); lia); subst s; lia); lia).
    assert (t = n) as -> by lia.
    pose proof (pairs_or_n_alone n k owner ltac:(lia) ltac:(lia) Splits Sums i I). specialize (Filled j J).
    destruct (subset n owner j); [easy|]. unfold size at 2. cbn [length]. lia.
  - destruct (singles_plan_answers n k) as (owner & ? & ? & Sums); [lia ..|]. exists owner.
    split; [by_its_plan n k common|]. clear Nearest Feasible Divides. split; [split; [trivial | split]|].
    + intros j [_ ?]%Sums. apply filled. lia.
    + intros ->. cbn [andb orb] in *. lia.
    + intros i j I J. destruct (Sums i I), (Sums j J). repeat split; intros; cases; lia.
  - destruct Nearest as (owner & ? & ? & Sums); [lia|]. exists owner.
    split; [by_its_plan n k common|]. clear Feasible Divides. split; [split; [trivial | split]|].
    + intros j J%Sums. apply filled. cases; lia.
    + intros ->. cbn [andb orb] in *. lia.
    + assert (near = false) as ->.
      { destruct near; trivial. rewrite orb_true_r in Dealt. cbn [andb] in *.
        assert (n = 2 * k \/ n + 1 = 2 * k) as [|] by lia; [|lia].
        assert (s = 2) by (apply (one_quotient k s r 2 0); lia). subst s. lia. }
      intros i j I J. rewrite !Sums by trivial. repeat split; intros; cases; lia.
Qed.

Theorem balanced : Library.balanced.
Proof. apply balanced_call. Qed.

Theorem balanced_same_size : Library.balanced_same_size.
Proof. apply balanced_call. Qed.
