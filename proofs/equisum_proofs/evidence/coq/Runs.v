(* Sections 3.1, 3.2 and 4: the shape of a run, and how often each case occurs. *)
From Evidence Require Export Descent.

Theorem section_3_1 : Paper.section_3_1.
Proof.
  apply descents. intros n k t calls D. split.
  - induction D; constructor; unfold takes_a_step in *; cbn; auto; tauto.
  - intros [A B]. destruct D as [n k t _ _ [rows [E|E]]| | |]; unfold takes_a_step in *; try lia; [destruct A | destruct B]; exists rows; lia.
Qed.

Theorem section_3_2 : Paper.section_3_2.
Proof.
  intros n k t I Large. pose proof (t_against_n n k t I). destruct I as (N & K & _ & Total).
  assert (0 <= (n - 2 * k) * (n + 1 - 4 * k)) by nia. apply Z.le_ge, (Z.mul_le_mono_pos_l _ _ (2 * k)); lia.
Qed.

Theorem section_4_3 : Paper.section_4_3.
Proof. intros n k t l (_ & _ & _ & Total). expose. lia. Qed.

Theorem lemma_4_1 : Paper.lemma_4_1.
Proof.
  apply descents. induction 1; [now exists [] | ..]; destruct IHdescent as (head & E & ?); cbn [run map Call_case];
    fold (run calls); rewrite E; (eexists (_ :: head); split; [reflexivity | now intros [|]]).
Qed.

Lemma neighbours n k t calls : descent n k t calls -> forall before a b after, run calls = before ++ a :: b :: after ->
  a = W_s /\ b <> W_m \/ a = W_ge \/ a = W_go /\ (b = W_s \/ b = W_m).
Proof.
  induction 1 as [|n k t calls F _ _ D IH|n k t h calls _ _ _ _ IH|n k t h calls _ _ T D IH]; intros [|x before] a b after [= <- E]; try discriminate; eauto.
  - now destruct before.
  - left. split; trivial. intros ->. inversion D; subst; try discriminate. apply F. now apply row_less.
  - right. right. split; trivial. inversion D; subst; injection E as <-; auto; lia.
Qed.

Theorem corollary_4_1 : Paper.corollary_4_1.
Proof. apply descents. intros n k t calls D before last E%(neighbours _ _ _ _ D). tauto. Qed.

Theorem lemma_4_2 : Paper.lemma_4_2.
Proof. apply descents. intros n k t calls D before E%(neighbours _ _ _ _ D). intuition discriminate. Qed.

Theorem lemma_4_3 : Paper.lemma_4_3.
Proof. apply descents. intros n k t calls D before next after E%(neighbours _ _ _ _ D). intuition discriminate. Qed.

Lemma size_cons {A} (a : A) l : size (a :: l) = 1 + size l.
Proof. unfold size. cbn [length]. lia. Qed.

Lemma count_cons case c calls : count case (c :: calls) = (if literal_beq case (Call_case c) then 1 else 0) + count case calls.
Proof. unfold count. cbn [run map filter]. destruct (literal_beq _ _); [apply size_cons | reflexivity]. Qed.

Theorem corollary_4_2_is_false : Paper.corollary_4_2_is_false.
Proof. exists 9, 3, 15. eexists. split; [easy|]. split; [easy|]. split; [now exists 7|]. split; [vm_compute|]; reflexivity. Qed.

Theorem corollary_4_2_repaired : Paper.corollary_4_2_repaired.
Proof.
  apply descents. intros n k t calls D.
  enough (count W_s calls >= count W_go calls - 1 /\ (2 * n <= t -> count W_s calls >= count W_go calls)) by tauto.
  induction D; [now cbn | ..]; rewrite !count_cons; expose; lia.
Qed.

Theorem ge_count : Paper.ge_count.
Proof.
  apply descents. induction 1 as [|n k t calls F _ T _ IH|n k t h calls F _ [_ ->] _ IH|]; [apply Z.log2_nonneg | ..];
    rewrite count_cons; expose; unfold takes_a_step, instance in *.
  - pose proof (Z.log2_le_mono (t - 2 * (n - k) - 1) t). lia.
  - rewrite Z.log2_double; lia.
  - lia.
Qed.

Lemma after_steps first : forall n k t after, descent n k t (first ++ after) -> Forall (eq W_s) (run first) ->
  let l := size first in
  descent (n - 2 * k * l) k (t - (2 * (n - k * l) + 1) * l) after /\ (first <> [] -> ~ meanders (n - 2 * k * l) k).
Proof.
  induction first as [|c first IH]; intros n k t after D S; cbv zeta.
  - change (size []) with 0. now rewrite !Z.mul_0_r, !Z.sub_0_r.
  - inversion_clear S as [|? ? Case S']. rewrite size_cons. cbn [app] in D.
    inversion D as [|? ? ? ? F _ _ D'| |]; subst; try discriminate. destruct (IH _ _ _ _ D' S') as [Rest _]. split.
    + match goal with _ : descent ?a _ ?b after |- descent ?c _ ?d _ => replace c with a by ring; replace d with b by ring end. trivial.
    + intros _ [rows E]. apply F. exists (rows + 1 + size first). lia.
Qed.

Theorem s_closed_form : Paper.s_closed_form.
Proof.
  apply descents. intros n k t calls D first next after -> S.
  destruct (after_steps _ _ _ _ _ D S) as [[later [= ->]]%first_call _]. auto.
Qed.

Theorem lemma_4_4 : Paper.lemma_4_4.
Proof.
  apply descents. intros n k t calls D first after -> S.
  destruct (after_steps _ _ _ _ _ D S) as [[? _]%descent_instance _]. lia.
Qed.

Theorem lemma_4_4_exact : Paper.lemma_4_4_exact.
Proof.
  apply descents. intros n k t calls D first next after -> S Some Other.
  destruct (after_steps _ _ _ _ _ D S) as [Rest M]. specialize (M Some). cbv zeta in Rest.
  pose proof (t_against_n _ _ _ (descent_instance _ _ _ _ Rest)) as Bounds.
  enough (size first + 1 = n / (2 * k)) by lia. apply (Z.div_unique _ _ _ (n - 2 * k * (size first + 1))); [left | ring].
  clear D S. remember (n - 2 * k * size first) as n' eqn:E. remember (t - _) as t' eqn:T. clear T.
  inversion Rest; subst next; unfold takes_a_step in *; [tauto | easy | lia ..].
Qed.

Theorem theorem_4_1b : Paper.theorem_4_1b.
Proof.
  apply descents. intros n k t calls D.
  enough (let work := sum (map cost calls) in work <= 7 * n /\ work <= 3 * n + 2 * t /\ (2 * n <= t -> work + k <= 7 * n))
    by (cbv zeta in *; tauto).
  induction D as [n k t I| | |]; cbn [map cost]; rewrite sum_cons; cbv zeta in *; unfold takes_a_step in *.
  1: change (sum []) with 0; pose proof (t_against_n n k t I); destruct I as (? & ? & ? & _).
  all: unfold instance in *; lia.
Qed.
