(* The predicates of the spec, against their standard statements. *)
From Equisum Require Export Spec.
From Evidence Require Export Sets.

Theorem meaning_of_totals_agree : Spec.meaning_of_totals_agree.
Proof. intros n k t. expose. lia. Qed.

Theorem meaning_of_is_instance : Spec.meaning_of_is_instance.
Proof. intros n k t. unfold instance. expose. lia. Qed.

Lemma divides_by_remainder b a q r : a = b * q + r -> 0 <= r < b -> r = 0 <-> (b | a).
Proof.
  intros E R. split; [exists q; lia|]. intros [m M].
  assert (q = m) by (apply (one_quotient b q r m 0); lia). subst q. lia.
Qed.

Theorem meaning_of_even_meander_applies : Spec.meaning_of_even_meander_applies.
Proof.
  intros n k K. change (yields (py_even_meander_applies n k) (fun b => b = true <-> (2 * k | n))).
  execute. rewrite <- (divides_by_remainder (2 * k) n q r); lia.
Qed.

Theorem meaning_of_odd_meander_applies : Spec.meaning_of_odd_meander_applies.
Proof.
  intros n k K. change (yields (py_odd_meander_applies n k) (fun b => b = true <-> (2 * k | n + 1))).
  execute. rewrite <- (divides_by_remainder (2 * k) (n + 1) q r); lia.
Qed.

Theorem meaning_of_case_of : Spec.meaning_of_case_of.
Proof.
  intros n k t K. rewrite case_runs by lia. eexists. split; [reflexivity|]. unfold case_of, no_meander.
  pose proof (Z.mod_divide n (2 * k) ltac:(lia)) as A. pose proof (Z.mod_divide (n + 1) (2 * k) ltac:(lia)) as B.
  destruct (Z.eqb_spec (n mod (2 * k)) 0), (Z.eqb_spec ((n + 1) mod (2 * k)) 0); cbn [orb]; try tauto.
  assert (M : ~ (2 * k | n) /\ ~ (2 * k | n + 1)) by tauto. clear - M.
  cases; (split; [exact M|]); repeat split; try lia; exists (t / 2); lia.
Qed.

Lemma range_has_no_repeats a b : NoDup (range a b).
Proof.
  apply (NoDup_map_inv (fun x => Z.to_nat (x - a))). unfold range.
  rewrite map_map, (map_ext _ (fun i => i)), map_id by lia. apply seq_NoDup.
Qed.

Lemma is_superset_means set items : is_superset set items = true <-> incl items set.
Proof.
  unfold is_superset, incl. rewrite forallb_forall.
  split; intros H x I; specialize (H x I); rewrite existsb_exists in *.
  - now destruct H as (y & ? & ->%Z.eqb_eq).
  - exists x. split; [trivial | lia].
Qed.

Lemma fills_a_range l a b : a <= b -> size l = b - a -> incl (range a b) l -> Permutation l (range a b).
Proof.
  intros A S I. symmetry. apply NoDup_Permutation_bis; auto using range_has_no_repeats.
  pose proof (size_range a b A). unfold size in *. lia.
Qed.

Lemma same_size_if_permuted (l m : list Z) : Permutation l m -> size l = size m.
Proof. intros P%Permutation_length. unfold size. lia. Qed.

Theorem meaning_of_cover : Spec.meaning_of_cover.
Proof.
  intros T first last. unfold py_cover. cbv zeta. rewrite andb_true_iff, is_superset_means, Z.eqb_eq.
  assert (Same : forall x, In x (union_of T) <-> In x (concat T)) by apply nodup_In.
  pose proof (size_nonneg (union_of T)). split.
  - intros [S I]. split; [lia|]. apply fills_a_range in I; try lia. intros x. rewrite <- Same. split.
    + intros X%(Permutation_in _ I)%in_range. lia.
    + intros X. apply (Permutation_in _ (Permutation_sym I)), in_range. lia.
  - intros [A Members]. split; [|intros x X%in_range; apply Same, Members; lia].
    rewrite (same_size_if_permuted _ (range first (last + 1))), size_range; try lia.
    apply NoDup_Permutation; [apply NoDup_nodup | apply range_has_no_repeats|].
    intros x. rewrite Same, Members, in_range. lia.
Qed.

Lemma size_concat (T : list (list Z)) : sum (map size T) = size (concat T).
Proof. induction T as [|s T IH]; trivial. cbn [map concat]. now rewrite sum_cons, size_app, IH. Qed.

Theorem meaning_of_hold_once : Spec.meaning_of_hold_once.
Proof.
  intros T first last. unfold py_hold_once. rewrite andb_true_iff, (meaning_of_cover T), Z.eqb_eq, size_concat. split.
  - intros (S & A & Members). split; trivial. apply fills_a_range; try lia. intros x X%in_range. apply Members. lia.
  - intros [A P]. rewrite (same_size_if_permuted _ _ P), size_range by lia. split; [lia|]. split; trivial. split.
    + intros X%(Permutation_in _ P)%in_range. lia.
    + intros X. apply (Permutation_in _ (Permutation_sym P)), in_range. lia.
Qed.

Theorem meaning_of_splits : Spec.meaning_of_splits.
Proof. intros n T. unfold py_splits. rewrite (meaning_of_hold_once T), numbers_range. intuition lia. Qed.

Lemma decides_same answer (P Q : Prop) : decides answer P -> (P <-> Q) -> decides answer Q.
Proof. intros (b & ? & ?) ?. exists b. tauto. Qed.

Lemma decides_true answer (P : Prop) : decides answer P -> P -> answer = Some true.
Proof. intros (b & -> & H) ?. f_equal. tauto. Qed.

Lemma bind_some {A} (m : option A) : bind m (fun x => Some x) = m.
Proof. now destruct m. Qed.

Lemma every_decides {A} (P : A -> Prop) test items :
  (forall x, In x items -> decides (test x) (P x)) -> decides (every items test) (Forall P items).
Proof.
  induction items as [|x l IH]; intros H; [exists true; intuition constructor|].
  destruct (H x (or_introl eq_refl)) as (b & E & B). cbn [every]. rewrite E. cbn [bind]. destruct b.
  - eapply decides_same; [apply IH; auto with datatypes|]. split; [constructor; tauto | now inversion 1].
  - exists false. split; trivial. split; [easy|]. inversion 1. tauto.
Qed.

Theorem meaning_of_each_sums_to : Spec.meaning_of_each_sums_to.
Proof.
  intros T t. unfold py_each_sums_to. rewrite bind_some. apply every_decides.
  intros set _. eexists. split; [reflexivity | lia].
Qed.

Theorem meaning_of_is_partition : Spec.meaning_of_is_partition.
Proof.
  intros n k t T. unfold py_is_partition, is_partition. rewrite !bind_some.
  pose proof (meaning_of_splits n T) as Splits. destruct (meaning_of_each_sums_to T t) as (b & -> & Sums).
  destruct (Z.eqb_spec (size T) k), (py_splits n T); eexists; (split; [reflexivity|]); intuition congruence.
Qed.

Lemma same_case a b : literal_beq a b = true <-> a = b.
Proof. split; [apply internal_literal_dec_bl | apply internal_literal_dec_lb]. Qed.

Lemma other_case a b : negb (literal_beq a b) = true <-> a <> b.
Proof. rewrite <- same_case. now destruct (literal_beq a b). Qed.

Lemma index_after {A} (before : list A) x after i : i = size before -> index (before ++ x :: after) i = Some x.
Proof.
  intros ->. unfold index, size. cases. now rewrite Nat2Z.id, nth_error_app2, Nat.sub_diag by lia.
Qed.

Theorem meaning_of_ends_in_its_only_meander : Spec.meaning_of_ends_in_its_only_meander.
Proof.
  intros run. unfold py_ends_in_its_only_meander. destruct run as [|last head _] using rev_ind.
  { exists false. split; trivial. split; [easy | now intros ([|] & ? & _)]. }
  pose proof (size_nonneg head). assert (size (head ++ [last]) = size head + 1) by apply size_app.
  rewrite index_after, removelast_last by lia. destruct (_ >=? _) eqn:?; [|lia]. cbn [bind]. rewrite !bind_some.
  pose proof (same_case last W_m) as Last. destruct (literal_beq last W_m).
  - eapply decides_same; [apply (every_decides (fun c => c <> W_m)); intros; eexists; split; [reflexivity | apply other_case]|].
    rewrite Forall_forall. replace last with W_m by (symmetry; tauto). split.
    + intros None. exists head. split; trivial. intros I. now apply (None _ I).
    + intros (? & [<- _]%app_inj_tail & ?) c ? ->. tauto.
  - exists false. split; trivial. split; [easy|]. intros (? & [_ ?]%app_inj_tail & _). tauto.
Qed.

Lemma neighbours_at {A} (l : list A) i : 1 <= i < size l ->
  exists before a b after, l = before ++ a :: b :: after /\ i = size before + 1.
Proof.
  unfold size. intros I. rewrite <- (firstn_skipn (Z.to_nat (i - 1)) l).
  pose proof (skipn_length (Z.to_nat (i - 1)) l) as Rest. destruct (skipn _ l) as [|a [|b after]]; cbn [length] in Rest; try lia.
  do 4 eexists. split; [reflexivity|]. rewrite firstn_length_le; lia.
Qed.

(* A test of each item of a list with the one before it. *)
Lemma every_pair {A} (R : A -> A -> Prop) l test :
  (forall i a b, index l (i - 1) = Some a -> index l i = Some b -> decides (test i) (R a b)) ->
  decides (every (range 1 (size l)) test) (forall before a b after, l = before ++ a :: b :: after -> R a b).
Proof.
  intros H.
  assert (At : forall before a b after, l = before ++ a :: b :: after ->
            index l (size before + 1 - 1) = Some a /\ index l (size before + 1) = Some b).
  { intros ? ? ? ? ->. split; [apply index_after; lia|].
    change (a :: b :: after) with ([a] ++ b :: after). rewrite app_assoc. apply index_after. now rewrite size_app. }
  eapply decides_same.
  - apply (every_decides (fun i => forall a b, index l (i - 1) = Some a -> index l i = Some b -> R a b)).
    intros i (before & a & b & after & [First Second]%At & ->)%in_range%neighbours_at.
    eapply decides_same; [eauto|]. split; [congruence | auto].
  - rewrite Forall_forall. split.
    + intros All before a b after E. destruct (At _ _ _ _ E). apply (All (size before + 1)); trivial.
      apply in_range. rewrite E, size_app. unfold size. cbn [length]. lia.
    + intros All i (before & a & b & after & E & ->)%in_range%neighbours_at ? ? ? ?. destruct (At _ _ _ _ E).
      apply (All before _ _ after). congruence.
Qed.

Ltac by_both_cases :=
  intros i a b First Second; rewrite ?First, ?Second; clear;
  destruct a; try (exists true; split; [reflexivity | intuition discriminate]);
  destruct b; eexists; (split; [reflexivity | cbn; intuition discriminate]).

Theorem meaning_of_no_s_before_meander : Spec.meaning_of_no_s_before_meander.
Proof.
  intros run. unfold py_no_s_before_meander. rewrite bind_some. eapply decides_same.
  - apply (every_pair (fun a b => ~ (a = W_s /\ b = W_m))). by_both_cases.
  - split; [intros H before after E%H; tauto | intros H before a b after E [-> ->]; now apply H in E].
Qed.

Theorem meaning_of_go_leads_to_s_or_meander : Spec.meaning_of_go_leads_to_s_or_meander.
Proof.
  intros run. unfold py_go_leads_to_s_or_meander. rewrite bind_some. eapply decides_same.
  - apply (every_pair (fun a b => a = W_go -> b = W_s \/ b = W_m)). by_both_cases.
  - split; [eauto | intros H before a b after E ->; eauto].
Qed.

Theorem meaning_of_leading_s_steps : Spec.meaning_of_leading_s_steps.
Proof.
  intros run. unfold py_leading_s_steps. cbv zeta.
  enough (H : forall items count, exists steps, py_leading_s_steps'loop run count items = Some (count + steps) /\ opens_with steps items)
    by apply (H run 0).
  induction items as [|case items IH]; intros count; cbn [py_leading_s_steps'loop].
  { exists 0. split; [f_equal; lia | now exists [], []]. }
  pose proof (same_case case W_s) as Case. destruct (literal_beq case W_s); cbn [negb]; cbv zeta.
  - destruct (IH (count + 1)) as (steps & -> & first & after & -> & Size & ? & ?). exists (steps + 1). split; [f_equal; lia|].
    exists (case :: first), after. repeat split; trivial; [unfold size in *; cbn [length]; lia | constructor; intuition].
  - exists 0. split; [f_equal; lia|]. exists [], (case :: items). repeat split; trivial. intros [= ?]. intuition discriminate.
Qed.

Theorem meaning_of_opens_with_few_s : Spec.meaning_of_opens_with_few_s.
Proof.
  intros n k t run. unfold py_opens_with_few_s. destruct (meaning_of_leading_s_steps run) as (steps & -> & Opens).
  exists steps. split; trivial. eexists. split; [reflexivity | expose; lia].
Qed.

Theorem meaning_of_are_few_phases : Spec.meaning_of_are_few_phases.
Proof. intros t phases T. unfold py_are_few_phases, bit_length. rewrite Z.abs_eq by lia. cases. lia. Qed.

Theorem meaning_of_are_disjoint : Spec.meaning_of_are_disjoint.
Proof.
  intros T. unfold py_are_disjoint, union_of. cbv zeta. rewrite size_concat, Z.eqb_eq. split.
  - intros S. apply (NoDup_incl_NoDup (NoDup_nodup Z.eq_dec (concat T))); [unfold size in S; lia|]. intros x. apply nodup_In.
  - intros N. now rewrite nodup_fixed_point.
Qed.

Theorem meaning_of_are_apart_within : Spec.meaning_of_are_apart_within.
Proof.
  intros T first last. unfold py_are_apart_within. rewrite !bind_some. pose proof (meaning_of_are_disjoint T) as Apart.
  destruct (py_are_disjoint T); [|exists false; split; [reflexivity | split; [easy | tauto]]]. eapply decides_same.
  - apply (every_decides (Forall (fun x => first <= x <= last))). intros set _. rewrite bind_some.
    apply every_decides. intros x _. eexists. split; [reflexivity | lia].
  - rewrite Forall_concat. tauto.
Qed.

Theorem meaning_of_each_sums_near : Spec.meaning_of_each_sums_near.
Proof.
  intros T t. unfold py_each_sums_near. rewrite bind_some. apply every_decides.
  intros set _. eexists. split; [reflexivity | lia].
Qed.

(* A test of each item of a list against its place. *)
Lemma every_place {A} (f : A -> Z) first l test :
  (forall i x, index l i = Some x -> decides (test i) (f x = first + i)) ->
  decides (every (range 0 (size l)) test) (map f l = range first (first + size l)).
Proof.
  intros H. enough (G : forall after before, l = before ++ after ->
    decides (every (range (size before) (size l)) test) (map f after = range (first + size before) (first + size l)))
    by (specialize (G l [] eq_refl); now rewrite Z.add_0_r in G).
  induction after as [|x after IH]; intros before E.
  { rewrite app_nil_r in E. subst before. rewrite !range_nil by lia. now exists true. }
  assert (size before < size l) by (rewrite E, size_app; unfold size; cbn [length]; lia).
  rewrite (range_cons (size before)), (range_cons (first + _)) by lia. cbn [every map].
  destruct (H (size before) x) as (b & -> & B); [rewrite E; now apply index_after|]. cbn [bind].
  specialize (IH (before ++ [x])). rewrite <- app_assoc, size_app, Z.add_assoc in IH. destruct b.
  - eapply decides_same; [apply IH, E|]. change (size [x]) with 1. split; [intros ->; f_equal; tauto | congruence].
  - exists false. split; trivial. split; [easy|]. intros [=]. tauto.
Qed.

Theorem meaning_of_have_consecutive_sums : Spec.meaning_of_have_consecutive_sums.
Proof.
  intros T lowest. unfold py_have_consecutive_sums. rewrite bind_some. apply every_place.
  intros i set ->. eexists. split; [reflexivity | lia].
Qed.

Theorem meaning_of_keep_the_tiers : Spec.meaning_of_keep_the_tiers.
Proof.
  intros n k T K. unfold py_keep_the_tiers. rewrite bind_some. apply every_decides. intros set _. rewrite bind_some.
  apply (every_place _ 0). intros i x ->. unfold quotient, tier. cases. cbn [bind]. generalize ((n - x) / k).
  eexists. split; [reflexivity | lia].
Qed.
