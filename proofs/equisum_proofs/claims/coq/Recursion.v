(* Figure 3 on sets. The invariant: for every weight g, the sets weigh what 1..n weighs. *)
From Equisum Require Export Cases.

Definition upto (g : Z -> Z) (n : Z) : Z := total g (range 1 (n + 1)).

Definition solves (n k t : Z) (T : Z -> list Z) : Prop :=
  (forall g, upto (fun j => total g (T j)) k = upto g n) /\ forall j, 1 <= j <= k -> sum (T j) = t.

Lemma upto_next g n : 0 <= n -> upto g (n + 1) = upto g n + g (n + 1).
Proof. intros. unfold upto. apply total_last. lia. Qed.

Lemma upto_same g f n : (forall j, 1 <= j <= n -> f j = g j) -> upto f n = upto g n.
Proof. intros H. apply total_same. intros. apply H. lia. Qed.

Lemma upto_more g a : 0 <= a -> forall m, 0 <= m -> upto g (a + m) = upto g a + upto (fun j => g (a + j)) m.
Proof.
  intros A. apply upwards; [change (upto _ 0) with 0; now rewrite !Z.add_0_r|].
  intros m M IH. rewrite Z.add_assoc, !upto_next, IH by lia. rewrite (Z.add_assoc a). lia.
Qed.

(* Pairs from both ends of a + 1..n leave the numbers between them. *)
Lemma from_both_ends g a n p : 0 <= a -> 0 <= p -> a + 2 * p <= n ->
  upto (fun j => g (a + j) + g (n + 1 - j)) p = upto g n - upto g (n - p) + upto g (a + p) - upto g a.
Proof.
  intros A P. pattern p. apply (upwards 0); trivial.
  - change (upto _ 0) with 0. rewrite Z.sub_0_r, !Z.add_0_r. lia.
  - intros m M IH ?. rewrite (Z.add_assoc a m), !upto_next, IH, (Z.add_assoc a m) by lia.
    replace (n + 1 - (m + 1)) with (n - m) by lia. replace (n - m) with (n - (m + 1) + 1) by lia.
    rewrite upto_next by lia. lia.
Qed.

Lemma in_twos (f : Z -> Z) : forall m, 0 <= m ->
  upto (fun j => f (2 * (j - 1)) + f (2 * (j - 1) + 1)) (m + 1) = f 0 + upto f (2 * m + 1).
Proof.
  apply upwards; [change (f 0 + f 1 + 0 = f 0 + (f 1 + 0)); lia|]. intros m M IH. rewrite upto_next, IH by lia.
  replace (2 * (m + 1) + 1) with (2 * m + 1 + 1 + 1) by lia.
  replace (2 * (m + 1 + 1 - 1)) with (2 * m + 1 + 1) by lia. rewrite !(upto_next f (2 * m + 1 + 1)), (upto_next f (2 * m + 1)) by lia. lia.
Qed.

Lemma total_both g pair a b : fst pair = a /\ snd pair = b \/ fst pair = b /\ snd pair = a ->
  total g (both pair) = g a + g b.
Proof. unfold both. rewrite !total_cons, total_nil. intros [[-> ->]|[-> ->]]; lia. Qed.

Definition snake (g : Z -> Z) (k j rows : Z) : Z :=
  upto (fun i => g (2 * k * (i - 1) + j) + g (2 * k * i + 1 - j)) rows.

Lemma snake_covers g k : 1 <= k -> forall rows, 0 <= rows -> upto (fun j => snake g k j rows) k = upto g (2 * k * rows).
Proof.
  intros K. apply upwards.
  - rewrite Z.mul_0_r. change (total (fun _ => 0) (range 1 (k + 1)) = 0). rewrite total_const. lia.
  - intros rows R IH. assert (0 <= 2 * k * rows) by nia. unfold snake.
    erewrite upto_same by (intros; now apply upto_next). unfold upto at 1. rewrite total_add.
    change (upto (fun j => snake g k j rows) k + upto (fun j => g (2 * k * (rows + 1 - 1) + j) + g (2 * k * (rows + 1) + 1 - j)) k
            = upto g (2 * k * (rows + 1))).
    rewrite IH, Z.add_simpl_r, from_both_ends by lia. replace (2 * k * (rows + 1) - k) with (2 * k * rows + k); lia.
Qed.

Lemma snake_sum c k j : forall rows, 0 <= rows -> snake (fun x => x - c) k j rows = rows * (2 * k * rows + 1 - 2 * c).
Proof. apply upwards; [reflexivity|]. unfold snake. intros rows R IH. rewrite upto_next, IH; lia. Qed.

Lemma even_solves n k t rows : instance n k t -> 2 * k * rows = n -> yields (meander_even n k) (solves n k t).
Proof.
  intros (N & K & _ & Total) <-. assert (1 <= rows) by nia. unfold meander_even.
  run.
  assert (q = rows) as -> by (apply (one_quotient (2 * k) q r rows 0); lia).
  match goal with |- solves _ _ _ ?T => assert (Snake : forall g j, total g (T j) = snake g k j rows) end.
  { intros. cbv beta. rewrite total_flat, numbers_range. apply total_same. intros. apply total_both. expose. lia. }
  split; intros; [erewrite upto_same by (intros; apply Snake); apply snake_covers; lia|].
  rewrite total_id, Snake. transitivity (snake (fun x => x - 0) k j rows); [apply upto_same; lia|].
  rewrite snake_sum by lia. apply (Z.mul_reg_l _ _ (2 * k)); lia.
Qed.

Lemma odd_solves n k t rows : instance n k t -> 2 * k * rows = n + 1 -> yields (meander_odd n k) (solves n k t).
Proof.
  intros (N & K & _ & Total) E. assert (1 <= rows) by nia. unfold meander_odd. run.
  assert (q = rows) as -> by (apply (one_quotient (2 * k) q r rows 0); lia).
  set (lower := fun (g : Z -> Z) x => if negb (x - 1 =? 0) then g (x - 1) else 0).
  match goal with |- solves _ _ _ ?T => assert (Snake : forall g j, total g (T j) = snake (lower g) k j rows) end.
  { intros. cbv beta. rewrite total_filter, total_flat, numbers_range. apply total_same. intros.
    apply (total_both (fun x => if negb (x =? 0) then g x else 0)). expose. lia. }
  split; intros.
  - erewrite upto_same by (intros; apply Snake). rewrite snake_covers, E, Z.add_comm, upto_more by lia.
    apply upto_same. intros. unfold lower. cases. f_equal. lia.
  - rewrite total_id, Snake.
    transitivity (snake (fun x => x - 1) k j rows); [apply upto_same; intros; unfold lower; cases; lia|].
    rewrite snake_sum by lia. apply (Z.mul_reg_l _ _ (2 * k)); [lia|]. replace n with (2 * k * rows - 1) in *; lia.
Qed.

(* The first p sets are the pairs of a fold, and the others are U. *)
Lemma after_pairs g n t p m (U : Z -> list Z) : 0 <= p -> 0 <= m -> n < t -> t - n - 1 + 2 * p <= n ->
  upto (fun j => total g (if j <=? p then both (py_fold_pair n t j) else U j)) (p + m) =
  upto g n - upto g (n - p) + upto g (t - n - 1 + p) - upto g (t - n - 1) + upto (fun j => total g (U (p + j))) m.
Proof.
  intros. rewrite upto_more, <- from_both_ends by lia.
  f_equal; apply upto_same; intros; cases; trivial. apply total_both. expose. lia.
Qed.

Local Opaque meander_even meander_odd.

Lemma pi_solve_solves fuel : forall n k t, instance n k t -> (Z.to_nat n < fuel)%nat ->
  yields (pi_solve fuel n k t) (solves n k t).
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros n k t I F. pose proof I as (N & K & _ & _).
  cbn [pi_solve]. rewrite case_runs by lia.
  destruct (case_facts n k t I)
    as [(C & rows & M)|(_ & ? & ? & [(C & ? & ?)|[(C & ? & h & E)|(C & ? & h & E)]])];
    rewrite C; cbn [bind]; apply yields_bind.
  - run.
    + apply (even_solves n k t q I). lia.
    + apply (odd_solves n k t rows I). destruct M; trivial.
      assert (q = rows) by (apply (one_quotient (2 * k) q r rows 0); lia). subst. lia.
  - destruct (after_s_runs n k t I C) as (r & -> & -> & I'). apply yields_some, yields_bind.
    destruct (IH _ _ _ I') as (T & Run & Covers & Sums); [lia|]. exists T. split; [exact Run|]. apply yields_some.
    assert (Pair : forall g j, total g (both (py_s_pair n k j) ++ T j) = g (n - 2 * k + j) + g (n + 1 - j) + total g (T j))
      by (intros; rewrite total_app; f_equal; apply total_both; expose; lia).
    split; intros; [|rewrite total_id, Pair, <- total_id, Sums; lia].
    erewrite upto_same by (intros; apply Pair). unfold upto at 1. rewrite total_add.
    fold (upto (fun j => total g (T j)) k) (upto (fun j => g (n - 2 * k + j) + g (n + 1 - j)) k).
    rewrite Covers, from_both_ends by lia. replace (n - 2 * k + k) with (n - k); lia.
  - destruct (after_ge_runs n k t h I C E) as (r & -> & -> & I'). apply yields_some, yields_bind.
    destruct (IH _ _ _ I') as (T & Run & Covers & Sums); [lia|]. exists T. split; [exact Run|]. apply yields_some.
    replace (py_fold_pair_count n t) with (n - h) by (expose; lia). replace (t / 2) with h by lia.
    destruct I' as (_ & K' & _). split; intros.
    + replace k with (n - h + (k - n + h - 1 + 1)) by lia. rewrite after_pairs by lia.
      set (half := fun i => total g (if i =? 0 then [h] else T i)).
      rewrite (upto_same (fun j => half (2 * (j - 1)) + half (2 * (j - 1) + 1)) _ (_ + 1)), in_twos
        by (lia || (intros; now rewrite total_app, Z.add_simpl_l)).
      rewrite (upto_same (fun j => total g (T j)) half) by (intros; unfold half; now cases).
      replace (2 * (k - n + h - 1) + 1) with (2 * (k - n) + t - 1) by lia. rewrite Covers.
      replace (n - (n - h)) with (t - n - 1 + (n - h) + 1) by lia. rewrite upto_next by lia.
      replace (t - n - 1 + (n - h) + 1) with h by lia. change (half 0) with (g h + 0). lia.
    + cases; rewrite ?sum_app, ?Sums by lia; unfold both; rewrite ?sum_cons; change (sum []) with 0; expose; lia.
  - destruct (after_go_runs n k t h I C E) as (r & -> & -> & I'). apply yields_some, yields_bind.
    destruct (IH _ _ _ I') as (T & Run & Covers & Sums); [lia|]. exists T. split; [exact Run|]. apply yields_some.
    replace (py_fold_pair_count n t) with (n - h) by (expose; lia). destruct I' as (_ & K' & _). split; intros.
    + replace k with (n - h + (k - (n - h))) by lia. rewrite after_pairs by lia.
      rewrite (upto_same (fun j => total g (T j)) _ (k - _)), Covers by (intros; now rewrite Z.add_simpl_l).
      replace (t - n - 1 + (n - h)) with (n - (n - h)); lia.
    + cases; rewrite ?Sums by lia; unfold both; rewrite ?sum_cons; change (sum []) with 0; expose; lia.
Qed.

Theorem figure_3_mended : Statements.figure_3_mended.
Proof.
  intros n k t I. destruct (pi_solve_solves (fuel_for n) n k t I) as (T & Run & Covers & Sums);
    [unfold fuel_for; lia|].
  exists T. split; [|split]; trivial. apply (Permutation_count_occ Z.eq_dec). intros x.
  assert (Count : forall l, Z.of_nat (count_occ Z.eq_dec l x) = total (fun y => if Z.eq_dec y x then 1 else 0) l).
  { induction l as [|y l IH]; trivial. rewrite total_cons, <- IH. cbn [count_occ]. destruct (Z.eq_dec y x); lia. }
  apply Nat2Z.inj. rewrite !Count, total_flat, !numbers_range. apply Covers.
Qed.
