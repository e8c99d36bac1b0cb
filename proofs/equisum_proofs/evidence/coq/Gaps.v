(* What diagonals weigh, and the closing of a gap. R, C and F are antiderivatives of any weights on
   the rows, the columns and s: F goes by twos. *)
From Evidence Require Export Weights.

Definition is_diagonal (d : Z) (x : Diagonal) : Prop :=
  let '(mk_Diagonal length row column s step) := x in
  0 <= length /\ (length = 0 \/ d <= row - column + s <= d + 1) /\ (step = -1 \/ step = 1 /\ s = 0).

Section Weight.
Variables R C F : Z -> Z.

Definition worth (x : Diagonal) : Z :=
  let '(mk_Diagonal length row column s step) := x in
  C (column + length) - C column +
  if step =? 1 then R (row + length) - R row else R (row + 1) - R (row + 1 - length) + F (s + 2 * length) - F s.

Definition amount_to (d weight : Z) (l : list Diagonal) : Prop := Forall (is_diagonal d) l /\ weigh worth l = weight.

Lemma amount_app d v w l m : amount_to d v l -> amount_to d (w - v) m -> amount_to d w (l ++ m).
Proof. intros [? ?] [? ?]. split; [now apply Forall_app | rewrite weigh_app; lia]. Qed.

Lemma amount_same d v w l : amount_to d v l -> v = w -> amount_to d w l.
Proof. now intros ? <-. Qed.

(* A stretch of rows from -a down, or of columns from a up. *)
Definition stretch (in_rows : bool) (a b : Z) : Z := if in_rows then R (1 - a) - R (1 - b) else C b - C a.

Definition gap_worth (in_rows : bool) (x : Gap) : Z :=
  let '(mk_Gap size front width y z s _) := x in
  stretch in_rows y (y + front) + stretch in_rows (y + front + width) (y + size + width) +
  stretch (negb in_rows) z (z + size) + F (s + 2 * size) - F s.

Definition can_close (high : Z) (x : Gap) : Prop :=
  let '(mk_Gap size front width y z s raised) := x in
  1 <= size /\ 0 <= front <= size /\ 0 <= width /\ (front < size -> width <= size) /\ 0 <= raised <= size /\
  width * (size - front) = size * (s - y - z - high) + raised.

Ltac cancel := name_values R by_ring; name_values C by_ring; name_values F by_ring; lia.

Lemma lands_within size front width x raised length lowered : 0 < front < size -> 0 <= width <= size -> 0 <= raised <= size ->
  width * (size - front) = size * x + raised -> 0 < length -> 0 <= raised - lowered * length <= size - length -> 0 <= lowered <= 1 ->
  0 <= x + lowered <= size - front /\ 0 <= x + lowered - width + front <= front.
Proof.
  intros. assert (0 <= width * (size - front) <= size * (size - front)) by nia.
  assert (0 <= front * (size - width) <= front * size) by nia.
  assert (lowered = 0 \/ lowered = 1) as [-> | ->] by lia; repeat split; nia.
Qed.

Lemma shorter_side_keeps x in_rows high : can_close high x -> 0 < Gap_front x < Gap_size x ->
  let '(side, rest) := py_shorter_side x in_rows high in
  is_diagonal (high - 1) side /\ can_close high rest /\ Gap_size rest < Gap_size x /\
  worth side + gap_worth (negb in_rows) rest = gap_worth in_rows x.
Proof.
  destruct x as [size front width y z s raised]. intros (? & ? & ? & ? & ? & E) Inside. expose.
  pose proof (lands_within size front width (s - y - z - high) raised (Z.min front (size - front))
                (if raised >=? Z.min front (size - front) then 1 else 0) Inside ltac:(lia) ltac:(lia) E ltac:(lia)) as Lands.
  revert Lands. cases; intros Lands; specialize (Lands ltac:(lia) ltac:(lia));
    cbn [is_diagonal can_close worth gap_worth stretch negb Z.eqb]; expose; (split; [lia|]); (split; [lia|]); (split; [lia|]); clear; cancel.
Qed.

Lemma closed_loop fuel : forall x high before in_rows, can_close high x -> (Z.to_nat (Gap_size x) < fuel)%nat ->
  yields (py_closed'loop fuel x high before in_rows)
    (fun all => exists l, all = before ++ l /\ amount_to (high - 1) (gap_worth in_rows x) l).
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros x high before in_rows Can Fuel. cbn [py_closed'loop].
  pose proof (shorter_side_keeps x in_rows high Can) as Side. destruct (py_shorter_side x in_rows high) as [side rest].
  match goal with |- yields (if ?b then _ else _) _ => destruct b eqn:Inside end.
  - destruct Side as (Is & Rest & Less & Worth); [lia|]. cbn [fst snd]. cbv zeta.
    eapply yields_weaken; [apply IH; [exact Rest | lia]|]. intros all (l & -> & Each & Sum).
    exists (side :: l). rewrite <- app_assoc. repeat split; [now constructor | rewrite weigh_cons; lia].
  - clear Side IH. apply yields_some. eexists. split; [reflexivity|]. destruct x as [size front width y z s raised].
    destruct Can as (? & ? & ? & ? & ? & E). expose. assert (front = 0 \/ front = size) as [-> | ->] by lia.
    + assert (0 <= width - (s - y - z - high) <= 1) by nia.
      cases; (split; [repeat apply Forall_cons; trivial; cbn [is_diagonal]; lia|]);
        unfold weigh, sum; cbn [map fold_right worth gap_worth stretch negb Z.eqb]; clear; cancel.
    + assert (-1 <= s - y - z - high <= 0) by nia.
      cases; (split; [repeat apply Forall_cons; trivial; cbn [is_diagonal]; lia|]);
        unfold weigh, sum; cbn [map fold_right worth gap_worth stretch negb Z.eqb]; clear; cancel.
Qed.

Lemma closed_runs fuel x high : can_close high x -> (Z.to_nat (Gap_size x) < fuel)%nat ->
  yields (py_closed fuel x high) (amount_to (high - 1) (gap_worth true x)).
Proof. intros. eapply yields_weaken; [now apply closed_loop|]. now intros all (l & -> & ?). Qed.
End Weight.

Global Opaque py_closed.
