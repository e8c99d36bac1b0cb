(* From the triples to the table of subsets, and the meander above it. *)
From Evidence Require Export Decorators Juggling Apart.

Definition triples (x : Diagonal) : list (Z * Z * Z) :=
  let '(mk_Diagonal length row column s step) := x in
  map (fun i => (row + step * i, column + i, s + (1 - step) * i)) (range 0 length).

Lemma triples_run l : py_triples_of l = Some (flat_map triples l).
Proof.
  unfold py_triples_of. rewrite (gather_lists triples); trivial. intros [length row column s step] _. expose.
  erewrite gather_items; [apply yields_some; reflexivity|]. intros. apply yields_some. repeat (lia || f_equal).
Qed.

Definition by_parts (f g h : Z -> Z) (x : Z * Z * Z) : Z := let '(row, column, s) := x in f row + g column + h s.
Definition has_value (d : Z) (x : Z * Z * Z) : Prop := let '(row, column, s) := x in d <= row - column + s <= d + 1.

Lemma triples_weigh d f g h R C F l : h 0 = 0 ->
  (forall x, f x = R (x + 1) - R x) -> (forall x, g x = C (x + 1) - C x) -> (forall x, h x = F (x + 2) - F x) ->
  Forall (is_diagonal d) l ->
  Forall (has_value d) (flat_map triples l) /\ weigh (by_parts f g h) (flat_map triples l) = weigh (worth R C F) l.
Proof.
  intros Zero Rows Columns Twos. induction 1 as [|[length row column s step] l (Length & Value & Step) _ [Each Sum]]; [split; [constructor | reflexivity]|].
  cbn [flat_map triples]. split.
  { apply Forall_app. split; trivial. apply Forall_forall. intros x (i & <- & I%in_range)%in_map_iff. cbn [has_value]. lia. }
  rewrite weigh_app, weigh_cons, Sum. f_equal. unfold weigh. rewrite map_map. cbn [by_parts worth]. clear Value Each Sum.
  destruct Step as [->|[-> ->]]; cbn [Z.eqb Pos.eqb].
  - etransitivity; [apply (telescope (fun i => C (column + i) - R (row + 1 - i) + F (s + 2 * i))); trivial; intros; rewrite Rows, Columns, Twos|];
      cbv beta; name_values R by_ring; name_values C by_ring; name_values F by_ring; lia.
  - etransitivity; [apply (telescope (fun i => C (column + i) + R (row + i))); trivial; intros; change (0 + (1 - 1) * x) with 0; rewrite Zero, Rows, Columns|];
      cbv beta; name_values R by_ring; name_values C by_ring; lia.
Qed.

Definition solve (k r d : Z) (T : list (Z * Z * Z)) : Prop :=
  Forall (has_value d) T /\ forall f g h, h 0 = 0 ->
    weigh (by_parts f g h) T = total f (range 0 k) + total g (range 0 k) + total h (range 1 (r + 1)).

Lemma triples_solve fuel k r : 0 <= r < k -> (Z.to_nat (r + 2) < fuel)%nat ->
  exists l, py_diagonals_for fuel k r = Some l /\ solve k r (r * (r + 1) / 2 / k) (flat_map triples l).
Proof.
  intros K Fuel. pose (none := fun _ : Z => 0).
  destruct (diagonals_run none none none eq_refl fuel k r K Fuel) as (l & Runs & Each & _). exists l. split; trivial. split.
  { now apply (triples_weigh _ none none none none none none). }
  intros f g h Zero. destruct (antiderivative f) as [R Rows], (antiderivative g) as [C Columns], (antiderivative_by_twos h) as [F Twos].
  destruct (diagonals_run R C F ltac:(specialize (Twos 0); cbn in Twos; lia) fuel k r K Fuel) as (l' & Again & _ & Sum).
  replace l' with l in Sum by congruence. destruct (triples_weigh _ f g h R C F l Zero Rows Columns Twos Each) as [_ ->].
  rewrite Sum, (telescope R f), (telescope C g), (telescope (fun x => F x + F (x + 1)) h); auto; try lia; [unfold block; lia|].
  intros. rewrite Twos. name_values F by_ring. lia.
Qed.

Definition fits (k r d : Z) (x : Z * Z * Z) : Prop :=
  let '(row, column, s) := x in 0 <= row < k /\ 0 <= column < k /\ 0 <= s <= r /\ d <= row - column + s <= d + 1.

Lemma all_fit k r d T : 0 <= r -> solve k r d T -> Forall (fits k r d) T.
Proof.
  intros ? [Values Weights]. specialize (Weights (outside 0 k) (outside 0 k) (outside 0 (r + 1)) ltac:(unfold outside; now cases)).
  rewrite none_outside, (total_same (fun _ => 0) _ 1), total_const in Weights by (intros; unfold outside; now cases).
  destruct (weigh_nothing (by_parts (outside 0 k) (outside 0 k) (outside 0 (r + 1))) T) as [_ Inside].
  { intros [[row column] s]. unfold by_parts, outside. cases; lia. }
  specialize (Inside ltac:(lia)). rewrite Forall_forall in *. intros [[row column] s] I. generalize (Values _ I) (Inside _ I).
  unfold has_value, by_parts, outside, fits. cases; lia.
Qed.

Lemma weigh_sum {A} (v w : A -> Z) c l : (forall x, v x + w x = c) -> weigh v l + weigh w l = size l * c.
Proof. intros H. unfold size. induction l as [|x l IH]; trivial. rewrite !weigh_cons. specialize (H x). cbn [length]. lia. Qed.

Definition is_zero (x : Z * Z * Z) : Z := if snd x =? 0 then 1 else 0.

Lemma counts k r d T : 0 <= r < k -> solve k r d T -> size T = k /\ weigh is_zero T = k - r.
Proof.
  intros K [_ Weights]. pose (none := fun _ : Z => 0).
  pose proof (Weights (fun _ => 1) none none eq_refl) as All. pose proof (Weights none none none eq_refl) as Nothing.
  pose proof (Weights none none (fun s => if s =? 0 then 0 else 1) eq_refl) as Others.
  rewrite (total_same (fun _ => 1) _ 1) in Others by (intros; now cases). unfold none in *. rewrite !total_const, !size_range in * by lia.
  pose proof (weigh_sum (by_parts (fun _ => 1) none none) (by_parts none none none) 1 T ltac:(now intros [[]])).
  pose proof (weigh_sum is_zero (by_parts none none (fun s => if s =? 0 then 0 else 1)) 1 T
                ltac:(intros [[] s]; unfold is_zero; cbn; now destruct (s =? 0))).
  unfold none in *. lia.
Qed.

Definition is_good (n k t : Z) (set : list Z) : Prop := one_from_each_tier n k set /\ t <= sum set <= t + 1.

Lemma tier_is i n k x : k * i <= n - x < k * i + k -> tier n k x = i.
Proof. intros. symmetry. apply (Z.div_unique _ _ _ (n - x - k * i)); lia. Qed.

Ltac in_its_tier n k x i := rewrite (tier_is i n k x) by lia.
Ltac good_set :=
  split; [unfold one_from_each_tier; cbn [map] | unfold sum; cbn [fold_right]; lia];
  repeat match goal with |- context [tier ?n ?k ?x] =>
           first [in_its_tier n k x 0 | in_its_tier n k x 1 | in_its_tier n k x 2 | in_its_tier n k x 3] end; reflexivity.
Ltac one_more_set IH :=
  eapply yields_weaken; [IH|]; intros all (S & -> & Size & Good & Weight); rewrite <- app_assoc; eexists; split; [reflexivity|];
  split; [unfold size in *; cbn [app length]; lia|]; split; [constructor; [good_set | exact Good]|];
  intros g; cbn [app concat]; rewrite weigh_cons, !total_cons, Weight; cbn [by_parts]; clear Weight.

Definition members_weigh (g : Z -> Z) (n k middle : Z) : Z * Z * Z -> Z :=
  by_parts (fun row => g (n - 2 * k + 1 + row)) (fun column => g (n - column)) (fun s => if s =? 0 then 0 else g (middle + s)).

Lemma two_tiers_loop T k r d : r < k -> forall items before, Forall (fits k r d) items ->
  yields (py_on_two_tiers'loop T (2 * k + r) k before items) (fun all => exists S, all = before ++ S /\ size S = size items /\
    Forall (is_good (2 * k + r) k (2 * k + 2 * r + 1 + d)) S /\ forall g, total g (concat S) = weigh (members_weigh g (2 * k + r) k 0) items).
Proof.
  intros K. induction items as [|[[row column] s] items IH]; intros before Fit; cbn [py_on_two_tiers'loop].
  { apply yields_some. exists []. now rewrite app_nil_r. }
  apply Forall_cons_iff in Fit as [(? & ? & ? & ?) Rest]. expose.
  cases; one_more_set ltac:(apply IH, Rest); unfold members_weigh at 2, by_parts; cases; name_values g lia; lia.
Qed.

Definition pair_weighs (g : Z -> Z) (middle u : Z) : Z := g (middle - u) + if u =? 0 then 0 else g u.

Lemma three_tiers_loop T k r d middle : 0 <= r -> middle = 2 * r + 1 -> forall items paired before, Forall (fits k (k - r - 1) d) items ->
  0 <= paired -> paired + weigh is_zero items = r + 1 ->
  yields (py_on_three_tiers'loop T (3 * k + r) k middle paired before items) (fun all => exists S, all = before ++ S /\ size S = size items /\
    Forall (is_good (3 * k + r) k (4 * k + 4 * r + 2 + d)) S /\
    forall g, total g (concat S) = weigh (members_weigh g (3 * k + r) k middle) items + total (pair_weighs g middle) (range paired (r + 1))).
Proof.
  intros R ->. induction items as [|[[row column] s] items IH]; intros paired before Fit P Zeros; cbn [py_on_three_tiers'loop].
  { apply yields_some. exists []. change (weigh _ []) with 0 in Zeros. now rewrite app_nil_r, range_nil by lia. }
  apply Forall_cons_iff in Fit as [(? & ? & ? & ?) Rest]. rewrite weigh_cons in Zeros. unfold is_zero at 1 in Zeros.
  destruct (weigh_nothing is_zero items) as [? _]; [intros; unfold is_zero; now cases|]. expose.
  cases; one_more_set ltac:(apply IH; trivial; lia); unfold members_weigh at 2, by_parts; cases;
    rewrite ?Z.add_0_r; try (rewrite (range_cons paired), total_cons by lia; unfold pair_weighs at 2; cases); name_values g lia; lia.
Qed.

Lemma members_telescope g G n k middle r d T : 0 <= r < k -> (forall x, g x = G (x + 1) - G x) -> solve k r d T ->
  weigh (members_weigh g n k middle) T = G (n + 1) - G (n - 2 * k + 1) + G (middle + r + 1) - G (middle + 1).
Proof.
  intros K Step [_ Weights]. unfold members_weigh. rewrite Weights by reflexivity.
  rewrite (telescope (fun row => G (n - 2 * k + 1 + row))), (telescope (fun column => - G (n + 1 - column))), (telescope (fun s => G (middle + s)));
    try lia; intros; cases; rewrite ?Step; name_values G by_ring; lia.
Qed.

Lemma share_is_shifted a k c b : 1 <= k -> a = 2 * k * c + b -> a / 2 / k = c + b / 2 / k.
Proof. intros K ->. replace ((2 * k * c + b) / 2) with (c * k + b / 2) by lia. apply Z.div_add_l. lia. Qed.

Definition is_table (n k : Z) (T : list (list Z)) : Prop :=
  size T = k /\ Permutation (concat T) (numbers n) /\ Forall (is_good n k (n * (n + 1) / 2 / k)) T.

Lemma table_runs n k : 1 <= k -> 2 * k <= n < 4 * k -> yields (py_tiered_table (fuel_for (n + 3)) n k) (is_table n k).
Proof.
  intros K N. unfold py_tiered_table. apply yields_bind, yields_check; [lia|]. cases.
  all: match goal with |- context [py_diagonals_for ?fuel _ ?r] =>
         destruct (triples_solve fuel k r) as (l & -> & Solves); [lia | unfold fuel_for; lia|]; remember r as rest eqn:Rest end.
  all: cbn [bind]; rewrite triples_run; cbn [bind]; rewrite bind_some.
  all: pose proof (all_fit k rest _ _ ltac:(lia) Solves) as Fit; destruct (counts k rest _ _ ltac:(lia) Solves) as [Count Zeros].
  all: remember (rest * (rest + 1) / 2 / k) as d eqn:D; revert D.
  - assert (n = 2 * k + rest) as -> by lia. intros D. eapply yields_weaken; [apply (two_tiers_loop _ k rest d), Fit; clear D; lia|].
    intros all (S & -> & Size & Good & Weight). split; [cbn [app]; congruence|]. split.
    + clear D. apply same_weights. intros g. destruct (antiderivative g) as [G Step]. cbn [app].
      rewrite Weight, (members_telescope g G _ k 0 rest d), numbers_range, (telescope G g) by (auto with zarith). name_values G by_ring. lia.
    + now rewrite (share_is_shifted _ k (2 * k + 2 * rest + 1) (rest * (rest + 1))), <- D by (trivial; ring).
  - assert (exists r, n = 3 * k + r /\ rest = k - r - 1) as (r & -> & ->) by (exists (n - 3 * k); lia). intros D.
    unfold py_on_three_tiers. cbv zeta. cbn [fst snd].
    match goal with |- context [py_on_three_tiers'loop _ _ _ ?middle] => replace middle with (2 * r + 1) by ring end.
    eapply yields_weaken; [apply (three_tiers_loop _ k r d); trivial; clear D; lia|].
    intros all (S & -> & Size & Good & Weight). split; [cbn [app]; congruence|]. split.
    + clear D. apply same_weights. intros g. destruct (antiderivative g) as [G Step]. cbn [app].
      rewrite Weight, (members_telescope g G _ k _ (k - r - 1) d), numbers_range, (telescope G g) by (auto with zarith).
      rewrite (telescope (fun u => G (Z.max u 1) - G (2 * r + 2 - u))); try lia; intros; unfold pair_weighs; cases; rewrite ?Step; name_values G lia; lia.
    + now rewrite (share_is_shifted _ k (4 * k + 4 * r + 2) ((k - r - 1) * (k - r - 1 + 1))), <- D by (trivial; ring).
Qed.

Ltac by_the_table :=
  intros n k; apply (ensures_by _ (1 <= k /\ 2 * k <= n < 4 * k) _ _ (fuel_for (n + 3))); [execute; lia|]; intros [K N];
  destruct (table_runs n k K N) as (T & -> & Size & Splits & [Tiers Sums]%Forall_and_inv); apply yields_some; show_postcondition.

Theorem tiered_table_ensures_1 : Contracts.tiered_table_ensures_1.
Proof. by_the_table. f_equal. apply andb_true_iff. split; [lia|]. apply meaning_of_splits. split; [lia | trivial]. Qed.

Theorem tiered_table_ensures_2 : Contracts.tiered_table_ensures_2.
Proof. by_the_table. unfold quotient. destruct (Z.eqb_spec k 0); [lia|]. cbn [bind]. rewrite ?bind_some. now apply (decides_true _ _ (meaning_of_each_sums_near T _)). Qed.

Theorem tiered_table_ensures_3 : Contracts.tiered_table_ensures_3.
Proof. by_the_table. apply (decides_true _ _ (meaning_of_keep_the_tiers n k T ltac:(lia))), Tiers. Qed.

Theorem tiers : Library.tiers.
Proof.
  intros n k K N. assert (yields (py_table_size n k) (fun m => 2 * k <= m < 4 * k /\ exists rows, 0 <= rows /\ n = m + 2 * k * rows))
    as (m & Size & M & rows & Rows & ->) by (execute; split; [lia|]; exists (q - 1); nia).
  destruct (table_runs m k K M) as (T & Runs & Count & Splits & [Tiers Sums]%Forall_and_inv). exists m, T.
  repeat (split; [solve [trivial | nia | exists rows; lia]|]). intros Above. clear - K M Above. assert (1 <= rows) by nia.
  apply meander_keeps_the_tiers; lia.
Qed.
