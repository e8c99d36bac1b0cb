(* The decorators of Figures 1 and 2, and of the three reductions. *)
From Evidence Require Export Decorators Figures.

Ltac a_meander theorem meaning :=
  intros n k t; eapply (ensures_by _ _ _ _ O); [apply and_then; intros; now apply by_a_predicate, meaning|];
  intros [I D]; destruct (theorem n k t I D) as (T & E & Partition); exists T; split; [exact E|]; show_postcondition.
Ltac even_meander := a_meander theorem_2_1 meaning_of_even_meander_applies.
Ltac odd_meander := a_meander theorem_2_2 meaning_of_odd_meander_applies.

Theorem meander_even_ensures_1 : Contracts.meander_even_ensures_1.
Proof. even_meander. destruct I. apply holds_once; [lia|]. rewrite <- numbers_range. apply Partition. Qed.

Theorem meander_even_ensures_2 : Contracts.meander_even_ensures_2.
Proof. even_meander. apply sums_to, Partition. Qed.

Theorem meander_even_ensures_3 : Contracts.meander_even_ensures_3.
Proof. even_meander. now apply partitions. Qed.

Theorem meander_odd_ensures_1 : Contracts.meander_odd_ensures_1.
Proof. odd_meander. apply sums_to, Partition. Qed.

Theorem meander_odd_ensures_2 : Contracts.meander_odd_ensures_2.
Proof. odd_meander. now apply partitions. Qed.

Theorem figure_2_ensures_1 : Contracts.figure_2_ensures_1.
Proof.
  intros n k first. apply (ensures_by _ (1 <= n /\ 1 <= k /\ 0 <= first <= 1 /\ (2 * k | n + 1)) _ _ O).
  { unfold py_figure_2'premises. step; [|now execute].
    eapply yields_weaken; [apply by_a_predicate, meaning_of_odd_meander_applies; lia|]. cbv beta. intuition lia. }
  intros (N & K & F & rows & E). rewrite (figure_2_runs n k first rows) by lia. apply yields_some. show_postcondition.
  apply holds_once; [lia|]. apply same_weights. intros g. rewrite listed_weight, (odd_covers first g n) by lia.
  destruct (first <=? 0) eqn:?; [replace first with 0 by lia; now rewrite (range_cons 0) by lia | now replace first with 1 by lia].
Qed.

(* What a reduction gives, in the terms of its decorators. `closed` are the sets with one sum. *)
Definition reduced (n : Z) (closed : list (list Z) -> list (list Z)) (wanted : Z -> Z) (r : Placement) : Prop :=
  let '(mk_Placement _ placed (mk_Instance n' k' t')) := r in
  instance n' k' t' /\ n' <= n /\ Permutation (concat placed) (range (n' + 1) (n + 1)) /\
  Forall (fun set => sum set = wanted t') (closed placed).

Lemma the_top n n' l : 0 <= n' <= n -> Permutation (numbers n' ++ l) (numbers n) -> Permutation l (range (n' + 1) (n + 1)).
Proof. intros N. rewrite !numbers_range, (range_split (n' + 1) 1 (n + 1)) by lia. apply Permutation_app_inv_l. Qed.

Lemma all_copies (T : list (list Z)) s count : map sum T = copies s count -> Forall (fun set => sum set = s) T.
Proof. intros E. apply Forall_forall. intros set I%(in_map sum). rewrite E in I. now apply repeat_spec in I. Qed.

Lemma map_removelast {A B} (f : A -> B) l : map f (removelast l) = removelast (map f l).
Proof. destruct l as [|x l _] using rev_ind; trivial. rewrite map_app. cbn [map]. now rewrite !removelast_last. Qed.

Ltac from_the_paper n k t I C theorem :=
  let M := fresh in
  pose proof (meaning_of_case_of n k t) as M; rewrite case_runs, C in M by (destruct I; lia);
  destruct M as (? & [= <-] & M); [destruct I; lia|];
  pose proof (t_against_n n k t I);
  destruct (theorem n k t) as (placed & -> & Top & Sums & Rest); try tauto;
  apply yields_some; split; [exact Rest|]; destruct I, Rest; split; [lia|]; split; [apply the_top; [lia | exact Top]|].

Lemma s_reduces n k t : instance n k t -> case_of n k t = W_s -> yields (py_reduce_s n k t) (reduced n (fun T => T) (fun t' => t - t')).
Proof.
  intros I C. from_the_paper n k t I C reduction_s.
  replace (t - _) with (2 * (n - k) + 1) by lia. now apply all_copies in Sums.
Qed.

Lemma go_reduces n k t : instance n k t -> case_of n k t = W_go -> yields (py_reduce_go n k t) (reduced n (fun T => T) (fun _ => t)).
Proof. intros I C. from_the_paper n k t I C reduction_go. now apply all_copies in Sums. Qed.

Lemma ge_reduces n k t : instance n k t -> case_of n k t = W_ge -> yields (py_reduce_ge n k t) (reduced n (@removelast _) (fun _ => t)).
Proof.
  intros I C. from_the_paper n k t I C reduction_ge. eapply all_copies. now rewrite map_removelast, Sums, removelast_last.
Qed.

Ltac a_reduction reduces :=
  intros n k t; eapply (ensures_by _ _ _ _ O); [apply and_then, by_its_case|];
  intros [I C]; eapply yields_weaken; [now apply reduces|];
  intros [case placed [n' k' t']] ((? & ? & ? & ?) & ? & ? & ?); show_postcondition;
  cbn [Placement_placed Placement_rest Instance_n Instance_k Instance_t];
  first [now apply sums_to | apply holds_once; [lia | assumption] | f_equal; expose; lia].

Theorem reduce_s_ensures_1 : Contracts.reduce_s_ensures_1.
Proof. a_reduction s_reduces. Qed.
Theorem reduce_s_ensures_2 : Contracts.reduce_s_ensures_2.
Proof. a_reduction s_reduces. Qed.
Theorem reduce_s_ensures_3 : Contracts.reduce_s_ensures_3.
Proof. a_reduction s_reduces. Qed.
Theorem reduce_s_ensures_4 : Contracts.reduce_s_ensures_4.
Proof. a_reduction s_reduces. Qed.
Theorem reduce_ge_ensures_1 : Contracts.reduce_ge_ensures_1.
Proof. a_reduction ge_reduces. Qed.
Theorem reduce_ge_ensures_2 : Contracts.reduce_ge_ensures_2.
Proof. a_reduction ge_reduces. Qed.
Theorem reduce_ge_ensures_3 : Contracts.reduce_ge_ensures_3.
Proof. a_reduction ge_reduces. Qed.
Theorem reduce_ge_ensures_4 : Contracts.reduce_ge_ensures_4.
Proof. a_reduction ge_reduces. Qed.
Theorem reduce_go_ensures_1 : Contracts.reduce_go_ensures_1.
Proof. a_reduction go_reduces. Qed.
Theorem reduce_go_ensures_2 : Contracts.reduce_go_ensures_2.
Proof. a_reduction go_reduces. Qed.
Theorem reduce_go_ensures_3 : Contracts.reduce_go_ensures_3.
Proof. a_reduction go_reduces. Qed.
Theorem reduce_go_ensures_4 : Contracts.reduce_go_ensures_4.
Proof. a_reduction go_reduces. Qed.

(* The instances that the reductions leave. Their guards are inequalities. *)
Transparent py_after_s py_after_ge py_after_go.

Definition smaller (n : Z) (r : Instance) : Prop := instance (Instance_n r) (Instance_k r) (Instance_t r) /\ Instance_n r < n.

Lemma s_leaves n k t : instance n k t /\ 2 * n <= t -> yields (py_after_s n k t) (smaller n).
Proof.
  intros [I T]. pose proof (t_against_n n k t I). unfold smaller, instance in *.
  assert (n - 2 * k <= t - 2 * (n - k) - 1) by nia. execute. lia.
Qed.

Lemma ge_leaves n k t : instance n k t /\ n + 1 < t < 2 * n /\ t mod 2 = 0 -> yields (py_after_ge n k t) (smaller n).
Proof.
  intros (I & T & Even). assert (exists h, t = 2 * h /\ t / 2 = h) as (h & E & Half) by (exists (t / 2); lia).
  unfold smaller, instance in *. assert (1 <= 2 * (k - n) + t - 1) by (apply (positive_k (t - n - 1) _ h); subst t; lia).
  execute; rewrite ?Half; subst t; lia.
Qed.

Lemma go_leaves n k t : instance n k t /\ n + 1 < t < 2 * n /\ t mod 2 = 1 -> yields (py_after_go n k t) (smaller n).
Proof.
  intros (I & T & Odd). assert (exists h, t = 2 * h + 1) as (h & E) by (exists (t / 2); lia).
  unfold smaller, instance in *. assert (1 <= k - (n - h)) by (apply (positive_k (t - n - 1) _ t); subst t; lia).
  unfold py_after_go. replace (py_pair_count n t) with (n - h) by (expose; lia). execute; subst t; lia.
Qed.

Ltac what_is_left leaves :=
  intros n k t; eapply (ensures_by _ _ _ _ O); [|intros P; eapply yields_weaken; [exact (leaves n k t P)|]];
  [unfold instance; execute; lia | intros r [(? & ? & ? & ?) ?]; show_postcondition; f_equal; expose; lia].

Theorem after_s_ensures_1 : Contracts.after_s_ensures_1.
Proof. what_is_left s_leaves. Qed.
Theorem after_s_ensures_2 : Contracts.after_s_ensures_2.
Proof. what_is_left s_leaves. Qed.
Theorem after_s_ensures_3 : Contracts.after_s_ensures_3.
Proof. what_is_left s_leaves. Qed.
Theorem after_s_ensures_4 : Contracts.after_s_ensures_4.
Proof. what_is_left s_leaves. Qed.
Theorem after_ge_ensures_1 : Contracts.after_ge_ensures_1.
Proof. what_is_left ge_leaves. Qed.
Theorem after_ge_ensures_2 : Contracts.after_ge_ensures_2.
Proof. what_is_left ge_leaves. Qed.
Theorem after_ge_ensures_3 : Contracts.after_ge_ensures_3.
Proof. what_is_left ge_leaves. Qed.
Theorem after_ge_ensures_4 : Contracts.after_ge_ensures_4.
Proof. what_is_left ge_leaves. Qed.
Theorem after_go_ensures_1 : Contracts.after_go_ensures_1.
Proof. what_is_left go_leaves. Qed.
Theorem after_go_ensures_2 : Contracts.after_go_ensures_2.
Proof. what_is_left go_leaves. Qed.
Theorem after_go_ensures_3 : Contracts.after_go_ensures_3.
Proof. what_is_left go_leaves. Qed.
Theorem after_go_ensures_4 : Contracts.after_go_ensures_4.
Proof. what_is_left go_leaves. Qed.
