(* Figures 1 and 2, and the three reductions of Figure 3. *)
From Evidence Require Export Sets.

Definition even_set (k rows j : Z) : list Z :=
  flat_map (fun i => [2 * k * i + 1 - j; 2 * k * (i - 1) + j]) (range 1 (rows + 1)).
Definition odd_set (first k rows j : Z) : list Z :=
  flat_map (fun i => filter (fun x => first <=? x) [2 * k * i - j; 2 * k * (i - 1) + j - 1]) (range 1 (rows + 1)).

Lemma even_runs n k t rows : instance n k t -> 2 * k * rows = n -> py_meander_even n k t = Some (listed k (even_set k rows)).
Proof.
  intros (N & K & T & Total) E. apply yields_equal. unfold py_meander_even.
  rewrite (gather_sets (even_set k rows)).
  - execute; trivial. assert (q = rows) by (apply (one_quotient (2 * k) q r rows 0); lia). subst q. lia.
  - intros j J. do 3 step. assert (q = rows) as -> by (apply (one_quotient (2 * k) q r rows 0); lia).
    erewrite gather_lists; [execute; reflexivity|]. intros i _. rewrite gather_all. execute. repeat (lia || f_equal).
Qed.

Lemma figure_2_runs n k first rows : 1 <= k -> 0 <= first <= 1 -> 2 * k * rows = n + 1 -> 1 <= n ->
  py_figure_2 n k first = Some (listed k (odd_set first k rows)).
Proof.
  intros K F E N. apply yields_equal. unfold py_figure_2. rewrite (gather_sets (odd_set first k rows)).
  { execute; trivial. assert (q = rows) by (apply (one_quotient (2 * k) q r rows 0); lia). subst q. lia. }
  intros j J. do 3 step. assert (q = rows) as -> by (apply (one_quotient (2 * k) q r rows 0); lia).
  erewrite gather_lists; [execute; reflexivity|]. intros i _. cbn [gather filter]. execute; cases; cbn [app]; repeat (lia || f_equal).
Qed.

Global Opaque py_meander_even py_figure_2.

Lemma odd_runs n k t rows : instance n k t -> 2 * k * rows = n + 1 -> py_meander_odd n k t = Some (listed k (odd_set 1 k rows)).
Proof.
  intros (N & K & T & Total) E. apply yields_equal. unfold py_meander_odd. rewrite (figure_2_runs n k 1 rows) by lia.
  execute; trivial. assert (q = rows) by (apply (one_quotient (2 * k) q r rows 0); lia). subst q. lia.
Qed.

Global Opaque py_meander_odd.

Lemma even_solves n k t rows : instance n k t -> 2 * k * rows = n -> solves n k t (even_set k rows).
Proof.
  intros (N & K & _ & Total) <-. assert (1 <= rows) by nia.
  assert (Meander : forall g j, total g (even_set k rows j) = meander_total g k j rows).
  { intros. unfold even_set. rewrite total_flat. apply total_same. intros. rewrite !total_cons, total_nil. lia. }
  split; intros; [erewrite upto_same by (intros; apply Meander); apply meander_total_covers; lia|].
  rewrite total_id, Meander. transitivity (meander_total (fun x => x - 0) k j rows); [apply upto_same; lia|].
  rewrite meander_total_sum by lia. apply (Z.mul_reg_l _ _ (2 * k)); lia.
Qed.

Definition lower (first : Z) (g : Z -> Z) (x : Z) : Z := if first <=? x - 1 then g (x - 1) else 0.

Lemma odd_meander_total first g k rows j : total g (odd_set first k rows j) = meander_total (lower first g) k j rows.
Proof.
  unfold odd_set. rewrite total_flat. apply total_same. intros i _. rewrite total_filter, !total_cons, total_nil. unfold lower.
  replace (2 * k * i + 1 - j - 1) with (2 * k * i - j) by lia. lia.
Qed.

Lemma odd_covers first g n k rows : 0 <= n -> 1 <= k -> first <= 1 -> 2 * k * rows = n + 1 ->
  upto (fun j => total g (odd_set first k rows j)) k = (if first <=? 0 then g 0 else 0) + upto g n.
Proof.
  intros N K F E. assert (1 <= rows) by nia. erewrite upto_same by (intros; apply odd_meander_total).
  rewrite meander_total_covers, E, Z.add_comm, upto_more by lia. f_equal; [change (lower first g 1 + 0 = lower first g 1); lia|].
  apply upto_same. intros. unfold lower. cases. f_equal. lia.
Qed.

Lemma odd_solves n k t rows : instance n k t -> 2 * k * rows = n + 1 -> solves n k t (odd_set 1 k rows).
Proof.
  intros (N & K & _ & Total) E. assert (1 <= rows) by nia. split; intros; [rewrite (odd_covers 1 g n) by lia; reflexivity|].
  rewrite total_id, odd_meander_total. transitivity (meander_total (fun x => x - 1) k j rows).
  - apply upto_same. intros i I. assert (0 <= k * (i - 1)) by nia. unfold lower. cases; lia.
  - rewrite meander_total_sum by lia. apply (Z.mul_reg_l _ _ (2 * k)); [lia|]. replace n with (2 * k * rows - 1) in *; lia.
Qed.

Theorem theorem_2_1 : Paper.theorem_2_1.
Proof.
  intros n k t I [rows E]. pose proof I as (? & ? & _). eexists. split; [apply (even_runs n k t rows I); lia|].
  apply solves_partition, even_solves; trivial; lia.
Qed.

Theorem theorem_2_2 : Paper.theorem_2_2.
Proof.
  intros n k t I [rows E]. pose proof I as (? & ? & _). eexists. split; [apply (odd_runs n k t rows I); lia|].
  apply solves_partition, odd_solves; trivial; lia.
Qed.

Theorem lemma_2_1 : Paper.lemma_2_1.
Proof. intros n k t I D. destruct (theorem_2_1 n k t I D) as (T & ? & _ & ? & _). eauto. Qed.

Theorem lemma_2_2 : Paper.lemma_2_2.
Proof. intros n k t I D. destruct (theorem_2_1 n k t I D) as (T & ? & _ & _ & ?). eauto. Qed.

Theorem lemma_2_3 : Paper.lemma_2_3.
Proof.
  intros n k t (N & K & _) [rows E]. eexists. split; [apply (figure_2_runs n k 0 rows); lia|].
  apply same_weights. intros g. now rewrite listed_weight, (odd_covers 0 g n), numbers_range by lia.
Qed.

Theorem lemma_2_4 : Paper.lemma_2_4.
Proof. intros n k t I D. destruct (theorem_2_2 n k t I D) as (T & ? & _ & _ & ?). eauto. Qed.

(* The j-th pair from both ends of a + 1..n. *)
Definition ends (a n j : Z) : list Z := [a + j; n + 1 - j].

Lemma ends_weigh g a n p : 0 <= a -> 0 <= p -> a + 2 * p <= n ->
  upto (fun j => total g (ends a n j)) p = upto g n - upto g (n - p) + upto g (a + p) - upto g a.
Proof. intros. rewrite <- from_both_ends by trivial. apply upto_same. intros. unfold ends. rewrite !total_cons, total_nil. lia. Qed.

Lemma ends_sum a n j : sum (ends a n j) = a + n + 1.
Proof. unfold ends. rewrite !sum_cons. change (sum []) with 0. lia. Qed.

Ltac reduction_runs after C sets :=
  let r := fresh in let E := fresh in
  destruct after as (r & E & -> & (? & ? & ? & ?)); rewrite E; clear E;
  rewrite (gather_sets sets) by (intros; execute; unfold ends; cases; repeat (lia || f_equal));
  on_case C; trivial.

Lemma reduce_s_runs n k t : instance n k t -> case_of n k t = W_s ->
  py_reduce_s n k t = Some (mk_Placement W_s (listed k (ends (n - 2 * k) n)) (mk_Instance (n - 2 * k) k (t - 2 * (n - k) - 1))).
Proof.
  intros I C. pose proof I as (? & ? & ? & ?). apply yields_equal. unfold py_reduce_s.
  reduction_runs (after_s_runs n k t I C) C (ends (n - 2 * k) n).
Qed.

Lemma reduce_go_runs n k t h : instance n k t -> case_of n k t = W_go -> t = 2 * h + 1 ->
  py_reduce_go n k t = Some (mk_Placement W_go (listed (n - h) (ends (t - n - 1) n)) (mk_Instance (t - n - 1) (k - (n - h)) t)).
Proof.
  intros I C T. pose proof I as (? & ? & ? & ?). apply yields_equal. unfold py_reduce_go.
  replace (py_pair_count n t) with (n - h) by (expose; lia). cbv zeta.
  reduction_runs (after_go_runs n k t h I C T) C (ends (t - n - 1) n).
Qed.

Definition pairing (n h j : Z) : list Z := if j <=? n - h then ends (2 * h - n - 1) n j else [h].

Lemma reduce_ge_runs n k t h : instance n k t -> case_of n k t = W_ge -> t = 2 * h ->
  py_reduce_ge n k t = Some (mk_Placement W_ge (listed (n - h + 1) (pairing n h)) (mk_Instance (t - n - 1) (2 * (k - n) + t - 1) h)).
Proof.
  intros I C T. pose proof I as (? & ? & ? & ?). apply yields_equal. unfold py_reduce_ge, pairing.
  replace (py_pair_count n t) with (n - h) by (expose; lia). cbv zeta.
  match goal with |- context [range 1 ?stop] => replace stop with (n - h + 1 + 1) by lia end.
  reduction_runs (after_ge_runs n k t h I C T) C (fun j => if j <=? n - h then ends (2 * h - n - 1) n j else [h]).
Qed.

Global Opaque py_reduce_s py_reduce_go py_reduce_ge.

Lemma no_meander_means n k : no_meander n k -> ~ meanders n k.
Proof. intros [A B] [rows [E|E]]; [apply A | apply B]; exists rows; lia. Qed.

Lemma places_the_top n n' k T : (forall g, upto g n' + upto (fun j => total g (T j)) k = upto g n) ->
  Permutation (numbers n' ++ concat (listed k T)) (numbers n).
Proof. intros H. apply same_weights. intros g. rewrite total_app, listed_weight, !numbers_range. apply H. Qed.

Ltac by_case I :=
  destruct (case_facts _ _ _ I) as [[]|(_ & ? & ? & [(C & ? & ?)|[(C & ? & h & E)|(C & ? & h & E)]])];
  [tauto | try lia ..].

Theorem reduction_s : Paper.reduction_s.
Proof.
  intros n k t I M%no_meander_means Large. by_case I. destruct (after_s_runs n k t I C) as (_ & _ & _ & I').
  pose proof I as (_ & K & _). eexists. split; [now apply reduce_s_runs|]. split; [|split]; trivial.
  - apply places_the_top. intros g. rewrite ends_weigh by lia. replace (n - 2 * k + k) with (n - k); lia.
  - apply listed_sums; intros; rewrite ?ends_sum; lia.
Qed.

Theorem reduction_go : Paper.reduction_go.
Proof.
  intros n k t I M%no_meander_means Small [half Odd]. by_case I. destruct (after_go_runs n k t h I C E) as (_ & _ & _ & I').
  replace ((2 * n - t + 1) / 2) with (n - h) by lia. eexists. split; [now apply reduce_go_runs|]. split; [|split]; trivial.
  - apply places_the_top. intros g. rewrite ends_weigh by lia. replace (t - n - 1 + (n - h)) with (n - (n - h)); lia.
  - apply listed_sums; intros; rewrite ?ends_sum; lia.
Qed.

Lemma pairing_weighs g n h : n + 1 < 2 * h < 2 * n ->
  upto g (2 * h - n - 1) + upto (fun j => total g (ends (2 * h - n - 1) n j)) (n - h) + g h = upto g n.
Proof.
  intros. rewrite ends_weigh by lia. replace (n - (n - h)) with (h - 1 + 1) by lia.
  replace (2 * h - n - 1 + (n - h)) with (h - 1) by lia. rewrite upto_next, Z.sub_add by lia. lia.
Qed.

Theorem reduction_ge : Paper.reduction_ge.
Proof.
  intros n k t I M%no_meander_means Small [half Even]. by_case I. destruct (after_ge_runs n k t h I C E) as (_ & _ & _ & I').
  replace ((2 * n - t) / 2) with (n - h) by lia. replace (t / 2) with h by lia.
  eexists. split; [now apply reduce_ge_runs|]. clear Even. subst t. split; [|split]; trivial.
  - apply places_the_top. intros g. rewrite upto_next, <- (pairing_weighs g n h) by lia.
    rewrite (upto_same (fun j => total g (ends (2 * h - n - 1) n j)) _ (n - h)) by (intros; unfold pairing; now cases).
    unfold pairing. cases. rewrite total_cons, total_nil. lia.
  - rewrite listed_last, map_app by lia. f_equal.
    + apply listed_sums; intros; unfold pairing; cases; rewrite ?ends_sum; lia.
    + unfold pairing. cases. cbn. f_equal. lia.
Qed.
