(* Lists of sets. Two lists hold the same numbers if they weigh the same for every weight g. *)
From Evidence Require Export Cases.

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

Definition meander_total (g : Z -> Z) (k j rows : Z) : Z :=
  upto (fun i => g (2 * k * (i - 1) + j) + g (2 * k * i + 1 - j)) rows.

Lemma meander_total_covers g k : 1 <= k -> forall rows, 0 <= rows -> upto (fun j => meander_total g k j rows) k = upto g (2 * k * rows).
Proof.
  intros K. apply upwards.
  - rewrite Z.mul_0_r. change (total (fun _ => 0) (range 1 (k + 1)) = 0). rewrite total_const. lia.
  - intros rows R IH. assert (0 <= 2 * k * rows) by nia. unfold meander_total.
    erewrite upto_same by (intros; now apply upto_next). unfold upto at 1. rewrite total_add.
    change (upto (fun j => meander_total g k j rows) k + upto (fun j => g (2 * k * (rows + 1 - 1) + j) + g (2 * k * (rows + 1) + 1 - j)) k
            = upto g (2 * k * (rows + 1))).
    rewrite IH, Z.add_simpl_r, from_both_ends by lia. replace (2 * k * (rows + 1) - k) with (2 * k * rows + k); lia.
Qed.

Lemma meander_total_sum c k j : forall rows, 0 <= rows -> meander_total (fun x => x - c) k j rows = rows * (2 * k * rows + 1 - 2 * c).
Proof. apply upwards; [reflexivity|]. unfold meander_total. intros rows R IH. rewrite upto_next, IH; lia. Qed.

Lemma same_weights l m : (forall g, total g l = total g m) -> Permutation l m.
Proof.
  intros H. apply (Permutation_count_occ Z.eq_dec). intros x.
  assert (Count : forall l, Z.of_nat (count_occ Z.eq_dec l x) = total (fun y => if Z.eq_dec y x then 1 else 0) l).
  { clear. induction l as [|y l IH]; trivial. rewrite total_cons, <- IH. cbn [count_occ]. destruct (Z.eq_dec y x); lia. }
  apply Nat2Z.inj. now rewrite !Count.
Qed.

(* The sets T 1 to T k. *)
Definition listed (k : Z) (T : Z -> list Z) : list (list Z) := map T (range 1 (k + 1)).

Lemma listed_size k T : 0 <= k -> size (listed k T) = k.
Proof. intros. unfold size, listed, range. rewrite !length_map, length_seq. lia. Qed.

Lemma listed_weight g k T : total g (concat (listed k T)) = upto (fun j => total g (T j)) k.
Proof. unfold listed. now rewrite <- flat_map_concat_map, total_flat. Qed.

Lemma listed_same k T U : (forall j, 1 <= j <= k -> T j = U j) -> listed k T = listed k U.
Proof. intros H. apply map_ext_in. intros j J%in_range. apply H. lia. Qed.

Lemma listed_last k T : 0 <= k -> listed (k + 1) T = listed k T ++ [T (k + 1)].
Proof. intros. unfold listed. now rewrite (range_split (k + 1)), (range_one (k + 1)), map_app by lia. Qed.

Lemma listed_app p T U : 0 <= p -> forall m, 0 <= m ->
  listed p T ++ listed m U = listed (p + m) (fun j => if j <=? p then T j else U (j - p)).
Proof.
  intros P. apply upwards.
  - change (listed 0 U) with (@nil (list Z)). rewrite app_nil_r, Z.add_0_r. apply listed_same. intros. now cases.
  - intros m M IH. rewrite Z.add_assoc, !listed_last, app_assoc, IH by lia. cases. do 3 f_equal. lia.
Qed.

Lemma listed_index k T i : 0 <= i < k -> index (listed k T) i = Some (T (i + 1)).
Proof.
  intros. unfold index, listed. cases. apply map_nth_error. rewrite (nth_error_nth' _ 0).
  - f_equal. fold (item (range 1 (k + 1)) i). rewrite item_range; lia.
  - pose proof (size_range 1 (k + 1)). unfold size in *. lia.
Qed.

Lemma listed_sums T s : forall k, 0 <= k -> (forall j, 1 <= j <= k -> sum (T j) = s) -> map sum (listed k T) = copies s k.
Proof.
  intros k K H. unfold listed, copies, range. replace (k + 1 - 1) with k by lia. rewrite !map_map.
  rewrite (map_ext_in _ (fun _ => s)) by (intros i I%in_seq; apply H; lia).
  generalize O. induction (Z.to_nat k); intros; cbn; congruence.
Qed.

Lemma solves_partition n k t T : 0 <= k -> solves n k t T -> is_partition n k t (listed k T).
Proof.
  intros K [Covers Sums]. split; [now apply listed_size | split].
  - apply same_weights. intros g. now rewrite listed_weight, Covers, numbers_range.
  - apply Forall_forall. intros s (j & <- & J%in_range)%in_map_iff. apply Sums. lia.
Qed.

(* A comprehension whose iterations each give a known list, or a known item. *)
Lemma gather_lists {A B} (f : A -> list B) items iteration :
  (forall x, In x items -> yields (iteration x) (fun l => l = f x)) -> gather items iteration = Some (flat_map f items).
Proof.
  induction items as [|x l IH]; trivial. intros H. cbn [gather flat_map].
  rewrite (yields_equal (iteration x) (f x)), IH; auto with datatypes.
Qed.

Lemma gather_sets T k iteration :
  (forall j, 1 <= j <= k -> yields (iteration j) (fun l => l = [T j])) -> gather (range 1 (k + 1)) iteration = Some (listed k T).
Proof.
  intros H. rewrite (gather_lists (fun j => [T j])) by (intros j J%in_range; apply H; lia).
  reflexivity.
Qed.

Lemma gather_all {A} (items : list A) : gather items (fun x => Some [x]) = Some items.
Proof. induction items as [|x l IH]; trivial. cbn [gather bind]. now rewrite IH. Qed.
