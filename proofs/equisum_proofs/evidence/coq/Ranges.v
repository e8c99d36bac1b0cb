(* Lists of consecutive integers, and sums over them. *)
From Equisum Require Export Paper Library.
From Evidence Require Export Running.

Definition item (l : list Z) (i : Z) : Z := nth (Z.to_nat i) l 0.
Definition total (g : Z -> Z) (l : list Z) : Z := sum (map g l).

Lemma range_nil a b : b <= a -> range a b = [].
Proof. intros. unfold range. now replace (Z.to_nat (b - a)) with O by lia. Qed.

Lemma range_cons a b : a < b -> range a b = a :: range (a + 1) b.
Proof.
  intros. unfold range. replace (Z.to_nat (b - a)) with (S (Z.to_nat (b - (a + 1)))) by lia.
  cbn [seq map]. rewrite <- seq_shift, map_map. f_equal; [lia | apply map_ext; lia].
Qed.

Lemma range_one a b : b = a + 1 -> range a b = [a].
Proof. intros. now rewrite range_cons, range_nil by lia. Qed.

Lemma upwards a (P : Z -> Prop) :
  P a -> (forall b, a <= b -> P b -> P (b + 1)) -> forall b, a <= b -> P b.
Proof. intros A S. apply Z.le_ind; auto. now intros ? ? ->. Qed.

Lemma downwards b (P : Z -> Prop) :
  P b -> (forall a, a < b -> P (a + 1) -> P a) -> forall a, a <= b -> P a.
Proof. intros B S. apply Z.left_induction; auto. now intros ? ? ->. Qed.

Lemma range_split m a b : a <= m <= b -> range a b = range a m ++ range m b.
Proof.
  intros [A B]. pattern a. apply (downwards m); trivial.
  - now rewrite (range_nil m m) by lia.
  - intros c C E. now rewrite (range_cons c b), (range_cons c m), E by lia.
Qed.

Lemma in_range x a b : In x (range a b) <-> a <= x < b.
Proof.
  unfold range. rewrite in_map_iff. setoid_rewrite in_seq. split.
  - intros (i & ? & ?). lia.
  - exists (Z.to_nat (x - a)). lia.
Qed.

Lemma numbers_range n : numbers n = range 1 (n + 1).
Proof.
  unfold numbers, range. rewrite <- seq_shift, map_map. replace (n + 1 - 1) with n by lia.
  apply map_ext. lia.
Qed.

(* The standard library has renamed these. *)
Lemma length_app {A} (l m : list A) : length (l ++ m) = (length l + length m)%nat.
Proof. induction l; cbn; congruence. Qed.

Lemma length_rev {A} (l : list A) : length (rev l) = length l.
Proof. symmetry. apply Permutation_length, Permutation_rev. Qed.

Lemma length_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; cbn; congruence. Qed.

Lemma length_seq count : forall start, length (seq start count) = count.
Proof. induction count; cbn; congruence. Qed.

Lemma size_range a b : a <= b -> size (range a b) = b - a.
Proof. unfold size, range. rewrite length_map, length_seq. lia. Qed.

Lemma size_app {A} (l m : list A) : size (l ++ m) = size l + size m.
Proof. unfold size. rewrite length_app. lia. Qed.

Lemma size_nonneg {A} (l : list A) : 0 <= size l.
Proof. unfold size. lia. Qed.

Lemma sum_cons x l : sum (x :: l) = x + sum l.
Proof. reflexivity. Qed.

Lemma sum_app l m : sum (l ++ m) = sum l + sum m.
Proof. induction l; cbn [app]; rewrite ?sum_cons; [reflexivity | lia]. Qed.

Lemma sum_range a b : a <= b -> 2 * sum (range a b) = (b - a) * (a + b - 1).
Proof.
  revert a. apply downwards.
  - rewrite range_nil by lia. change (sum []) with 0. lia.
  - intros. rewrite range_cons, sum_cons by lia. lia.
Qed.

Lemma item_app l m i : 0 <= i -> item (l ++ m) i = if i <? size l then item l i else item m (i - size l).
Proof.
  intros. unfold item, size. cases; [apply app_nth1; lia|]. rewrite app_nth2 by lia. f_equal. lia.
Qed.

Lemma item_range a b i : 0 <= i < b - a -> item (range a b) i = a + i.
Proof.
  intros. rewrite (range_split (a + i)), item_app, size_range, (range_cons (a + i)) by lia. cases.
  now replace (i - (a + i - a)) with 0 by lia.
Qed.

Lemma filter_all f a b : (forall x, a <= x < b -> f x = true) -> filter f (range a b) = range a b.
Proof.
  setoid_rewrite <- in_range. induction (range a b); cbn; intros H; trivial.
  rewrite H, IHl; auto.
Qed.

Lemma filter_none f a b : (forall x, a <= x < b -> f x = false) -> filter f (range a b) = [].
Proof.
  setoid_rewrite <- in_range. induction (range a b); cbn; intros H; trivial.
  rewrite H, IHl; auto.
Qed.

Lemma filter_same f g a b :
  (forall x, a <= x < b -> f x = g x) -> filter f (range a b) = filter g (range a b).
Proof. setoid_rewrite <- in_range. apply filter_ext_in. Qed.

Lemma filter_stretch f a b c d : a <= b <= c -> c <= d ->
  (forall x, a <= x < d -> f x = (b <=? x) && (x <? c)) -> filter f (range a d) = range b c.
Proof.
  intros ? ? H. rewrite (range_split b a d), (range_split c b d), !filter_app by lia.
  rewrite (filter_none f a b), (filter_all f b c), (filter_none f c d), app_nil_r; trivial;
    intros; rewrite H; lia.
Qed.

Lemma total_app g l m : total g (l ++ m) = total g l + total g m.
Proof. unfold total. now rewrite map_app, sum_app. Qed.

Lemma total_cons g x l : total g (x :: l) = g x + total g l.
Proof. reflexivity. Qed.

Lemma total_nil g : total g [] = 0.
Proof. reflexivity. Qed.

Lemma total_id l : sum l = total (fun x => x) l.
Proof. unfold total. now rewrite map_id. Qed.

Lemma total_add f g l : total (fun x => f x + g x) l = total f l + total g l.
Proof. induction l; rewrite ?total_cons; [reflexivity | lia]. Qed.

Lemma total_filter g f l : total g (filter f l) = total (fun x => if f x then g x else 0) l.
Proof. induction l; trivial. cbn [filter]. rewrite total_cons, <- IHl. now destruct (f a). Qed.

Lemma total_flat g (f : Z -> list Z) l : total g (flat_map f l) = total (fun j => total g (f j)) l.
Proof. induction l; trivial. cbn [flat_map]. now rewrite total_app, total_cons, IHl. Qed.

Lemma total_le f g a b :
  (forall x, a <= x < b -> f x <= g x) -> total f (range a b) <= total g (range a b).
Proof.
  setoid_rewrite <- in_range. induction (range a b); intros H; [easy|].
  rewrite !total_cons. apply Z.add_le_mono; auto with datatypes.
Qed.

Lemma total_same g f a b :
  (forall x, a <= x < b -> f x = g x) -> total f (range a b) = total g (range a b).
Proof. intros H. apply Z.le_antisymm; apply total_le; intros; rewrite H; lia. Qed.

Lemma total_const c l : total (fun _ => c) l = size l * c.
Proof. unfold size. induction l; rewrite ?total_cons; cbn [length]; [reflexivity | lia]. Qed.

Lemma total_split m g a b :
  a <= m <= b -> total g (range a b) = total g (range a m) + total g (range m b).
Proof. intros. now rewrite (range_split m), total_app. Qed.

Lemma total_last g a b : a <= b -> total g (range a (b + 1)) = total g (range a b) + g b.
Proof. intros. rewrite (total_split b), (range_one b), total_cons, total_nil; lia. Qed.

Lemma total_swap (f : Z -> Z -> Z) l m :
  total (fun i => total (f i) m) l = total (fun j => total (fun i => f i j) l) m.
Proof.
  induction l.
  - change (0 = total (fun _ => 0) m). rewrite total_const. lia.
  - rewrite total_cons, IHl, <- total_add. reflexivity.
Qed.
