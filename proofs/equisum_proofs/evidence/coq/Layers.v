(* The numbers that a layer's owner function gives to a subset, against its other three look-ups. *)
From Evidence Require Export Ranges.

Definition base (b : Band) : Z := Band_top b + 1 - Band_width b * Band_rows b.
Definition top (l : Layer) : Z := Band_top (Layer_band l).
Definition first (l : Layer) : Z := Z.max (base (Layer_band l)) 1.
Definition child (index_map : IndexMap) (j : Z) : Z := Z.max (j * IndexMap_scale index_map - IndexMap_offset index_map) 0.
Definition is_index_map (index_map : IndexMap) : Prop := 0 <= IndexMap_offset index_map /\ 1 <= IndexMap_scale index_map.
Definition is_band (b : Band) : Prop :=
  0 <= base b /\ 1 <= Band_top b /\ 1 <= Band_width b /\ 1 <= Band_rows b.
Definition is_meander (l : Layer) : bool := literal_beq (Layer_order l) W_meander.

Definition is_layer (l : Layer) : Prop :=
  let b := Layer_band l in
  is_band b /\ is_index_map (Layer_index_map l) /\ 0 <= Layer_last l /\
  (is_meander l = true \/
   Band_rows b = 1 /\ 1 <= base b /\ Layer_last l = IndexMap_offset (Layer_index_map l) + Band_width b - 1).

(* How many columns go to the subsets before j. *)
Definition columns (l : Layer) (j : Z) : Z :=
  let width := Band_width (Layer_band l) in
  if j <=? Layer_last l then Z.min (2 * child (Layer_index_map l) j) width else width.

(* How many places subset j has in the layer, and twice the sum of what they hold. *)
Definition places (l : Layer) (j : Z) : Z :=
  if is_meander l then (columns l (j + 1) - columns l j) * Band_rows (Layer_band l)
  else if (IndexMap_offset (Layer_index_map l) <=? j) && (j <=? Layer_last l) then 1 else 0.
Definition share (l : Layer) (j : Z) : Z :=
  let b := Layer_band l in
  places l j * if is_meander l then base b + Band_top b
               else 2 * (base b + py_round_offset (Layer_order l) (Band_width b) (j - IndexMap_offset (Layer_index_map l))).

Ltac open_layers :=
  unfold share, places, columns, is_layer, is_meander, is_band, is_index_map, child, first, top, base in *;
  expose.

Definition own (l : Layer) (x : Z) : Z := match py_layer_owner l x with Some j => j | None => -1 end.
Definition held (l : Layer) (j : Z) : list Z :=
  filter (fun x => own l x =? j) (range (first l) (top l + 1)).

Lemma own_yields l x P : yields (py_layer_owner l x) P -> P (own l x).
Proof. unfold own. now intros (j & -> & H). Qed.

Lemma owner_runs l x : is_layer l -> yields (py_layer_owner l x) (fun j => j = own l x).
Proof.
  intros L. assert (yields (py_layer_owner l x) (fun _ => True)) as (j & E & _).
  { open_layers. execute; trivial. }
  exists j. unfold own. now rewrite E.
Qed.

Section Rows.
  (* f picks `count` columns of each row, from `low` inwards at both ends. *)
  Variables (f : Z -> bool) (start width low count : Z).
  Hypothesis Low : 0 <= low.
  Hypothesis Count : 0 <= count <= width - 2 * low.
  Hypothesis Even : count mod 2 = 0 \/ count = width - 2 * low.
  Hypothesis Picks : forall row c, 0 <= c < width ->
    f (start + width * row + c) = (low <=? Z.min c (width - 1 - c)) && (2 * (Z.min c (width - 1 - c) - low) <? count).

  Definition column (step : Z) := if 2 * step <? count then low + step else width - low - count + step.

  Lemma one_row row (s := start + width * row) :
    filter f (range s (s + width)) =
    range (s + low) (s + low + (count + 1) / 2) ++ range (s + width - low - count / 2) (s + width - low).
  Proof.
    rewrite (range_split (s + low + (count + 1) / 2)), filter_app by lia.
    f_equal; apply filter_stretch; try lia; intros x X;
      replace x with (start + width * row + (x - s)) at 1 by lia; rewrite Picks; lia.
  Qed.

  Lemma all_rows rows (M := filter f (range start (start + width * rows))) : 0 <= rows ->
    size M = count * rows /\ 2 * sum M = count * rows * (2 * start + width * rows - 1) /\
    forall row step, 0 <= row < rows -> 0 <= step < count ->
      item M (count * row + step) = start + width * row + column step.
  Proof.
    subst M. revert rows. apply upwards.
    - rewrite range_nil by lia. change (size _) with 0. change (sum _) with 0. repeat split; lia.
    - intros rows R (Size & Sum & Item). assert (0 <= width * rows) by (clear - R Low Count; nia).
      rewrite (range_split (start + width * rows)), filter_app by lia.
      replace (start + width * (rows + 1)) with (start + width * rows + width) by lia.
      rewrite one_row, !size_app, !sum_app, Size, !size_range, !Z.mul_add_distr_l, Sum, !sum_range by lia.
      repeat split; [lia | |].
      + assert (exists h, count / 2 = h /\ (count = 2 * h /\ (count + 1) / 2 = h \/
                  count = 2 * h + 1 /\ (count + 1) / 2 = h + 1 /\ width = 2 * low + count))
          as (h & -> & [(C & ->)|(C & -> & ->)]) by (exists (count / 2); lia); rewrite C; ring.
      + intros row step Row Step. assert (0 <= count * row) by (clear - Row Step; nia).
        rewrite item_app, Size by lia. destruct (Z.eq_dec row rows) as [->|].
        * rewrite item_app, size_range by lia. unfold column. cases; rewrite item_range; lia.
        * replace (_ <? _) with true by (clear - Row Step n; nia). apply Item; lia.
  Qed.
End Rows.

Definition lists (l : Layer) (j : Z) (M : list Z) : Prop :=
  2 * sum M = share l j /\ (1 <= base (Layer_band l) -> size M = places l j) /\
  py_layer_size l j = size M /\
  forall i, 0 <= i < size M -> yields (py_layer_member l j i) (fun x => x = item M i).

Lemma band_owner l row c j : is_layer l -> is_meander l = true -> 0 <= c < Band_width (Layer_band l) ->
  let x := base (Layer_band l) + Band_width (Layer_band l) * row + c in
  let i := Z.min c (Band_width (Layer_band l) - 1 - c) in
  0 <= own l x <= Layer_last l /\ (j <= own l x <-> j <= Layer_last l /\ child (Layer_index_map l) j <= i).
Proof.
  intros L F C x i. pattern (own l x). apply own_yields. subst x i.
  destruct l as [order [n w rows] [offset scale] last]. open_layers. execute.
  assert (q = row) by (apply (one_quotient w q r row c); lia). subst q.
  assert (0 <= q0 /\ (j <= q0 <-> j * scale <= scale * q0 + r0)); [|lia].
  assert (0 <= scale * q0 + r0 /\ 0 <= r0 < scale) as K by lia. clear - K. nia.
Qed.

Lemma band_lists l j : is_layer l -> is_meander l = true -> lists l j (held l j).
Proof.
  intros L F. pose proof (fun row c j => band_owner l row c j L F) as Own. cbv zeta in Own.
  set (f := fun x => own l x =? j). set (w := Band_width (Layer_band l)) in *.
  set (b := base (Layer_band l)) in *. set (rows := Band_rows (Layer_band l)).
  set (count := columns l (j + 1) - columns l j).
  set (low := if count =? 0 then 0 else child (Layer_index_map l) j).
  assert (Next : 0 <= child (Layer_index_map l) j <= child (Layer_index_map l) (j + 1)) by (open_layers; lia).
  assert (Wide : 1 <= w /\ 1 <= rows /\ 0 <= b /\ 1 <= top l /\ top l + 1 = b + w * rows)
    by (subst w b rows; open_layers; lia).
  assert (Shape : 0 <= low /\ 0 <= count <= w - 2 * low /\ (count mod 2 = 0 \/ count = w - 2 * low))
    by (subst low count; unfold columns; fold w; cases; lia).
  assert (Picks : forall row c, 0 <= c < w -> f (b + w * row + c) =
            (low <=? Z.min c (w - 1 - c)) && (2 * (Z.min c (w - 1 - c) - low) <? count)).
  { intros row c C. pose proof (Own row c j C). pose proof (Own row c (j + 1) C).
    clear Shape Own. subst f low count. unfold columns. fold w. cbv beta. cases; lia. }
  destruct (all_rows f b w low count) with (rows := rows) as (Size & Sum & Item); trivial; try lia.
  set (M := filter f _) in *.
  set (helper := if (b =? 0) && (low =? 0) && (0 <? count) then 1 else 0).
  assert (Held : size M = helper + size (held l j) /\ sum M = sum (held l j) /\
                 forall i, 0 <= i -> item (held l j) i = item M (i + helper)).
  { subst M helper. unfold held, first. fold f b. replace (top l + 1) with (b + w * rows) by lia.
    destruct (b =? 0) eqn:B; cbn [andb].
    - rewrite (range_cons b) by lia. replace (Z.max b 1) with (b + 1) by lia. cbn [filter].
      replace (f b) with ((low =? 0) && (0 <? count))
        by (replace b with (b + w * 0 + 0) at 1 by lia; rewrite Picks; lia).
      destruct ((low =? 0) && (0 <? count)); unfold size, item; rewrite ?sum_cons; cbn [length];
        repeat split; try lia; intros; [|now rewrite Z.add_0_r].
      now replace (Z.to_nat (i + 1)) with (S (Z.to_nat i)) by lia.
    - replace (Z.max b 1) with b by lia. repeat split. intros. now rewrite Z.add_0_r. }
  clearbody M. destruct Held as (Less & Same & Shifted). clear Own Picks f.
  assert (Count : py_count_per_row (Layer_band l) (fst (py_children l j)) (snd (py_children l j)) = count
                  /\ py_helper_count (Layer_band l) (fst (py_children l j)) (snd (py_children l j)) = helper
                  /\ (0 < count -> fst (py_children l j) = low)).
  { clear - Next Wide. subst helper low count w b rows. open_layers. cases; lia. }
  unfold lists, share, places. rewrite F. fold count rows b. change (Band_top _) with (top l).
  repeat split.
  - rewrite <- Same, Sum. f_equal. lia.
  - subst helper. clear Count. cases; lia.
  - unfold py_layer_size, py_band_size. cbv zeta. fold (is_meander l) rows. rewrite F.
    destruct Count as (-> & -> & _). lia.
  - intros i I. rewrite Shifted by lia.
    assert (Helper : 0 <= helper) by (subst helper; clear; cases; lia).
    assert (Some : 0 < count) by (clear - I Less Size Helper Wide; nia).
    unfold py_layer_member, py_band_member. cbv zeta. fold (is_meander l). rewrite F.
    destruct Count as (-> & -> & ->); trivial. clearbody helper low count. clear Sum Next L Shifted.
    execute; same_quotients.
    replace (i + helper) with (count * q0 + r0) by lia.
    assert (Row : 0 <= count * q0 + r0 < count * rows /\ 0 <= r0 < count) by lia.
    rewrite Item by (clear - Row; nia). clear Item. unfold column. subst b w. unfold base. cases; lia.
Qed.

Lemma round_owner l x j : is_layer l -> is_meander l = false -> first l <= x <= top l ->
  let offset := IndexMap_offset (Layer_index_map l) in
  let drawn := base (Layer_band l) + py_round_offset (Layer_order l) (Band_width (Layer_band l)) (j - offset) in
  offset <= own l x <= Layer_last l /\
  (offset <= j <= Layer_last l -> first l <= drawn <= top l /\ (own l x = j <-> x = drawn)).
Proof.
  intros L F X. cbv zeta. pattern (own l x). apply own_yields.
  destruct l as [order [n w rows] [offset scale] last]. open_layers.
  rewrite F in L. assert (rows = 1) as -> by intuition congruence.
  assert (last = offset + w - 1) by intuition congruence. execute. destruct order; expose; try easy; cases; lia.
Qed.

Lemma first_le_top l : is_layer l -> 1 <= first l <= top l.
Proof. open_layers. intros ((? & ? & W & R) & _). assert (1 <= Band_width (Layer_band l) * Band_rows (Layer_band l)) by (clear - W R; nia). lia. Qed.

Lemma round_lists l j : is_layer l -> is_meander l = false -> lists l j (held l j).
Proof.
  intros L F. pose proof (fun x => round_owner l x j L F) as Own. cbv zeta in Own.
  pose proof (first_le_top l L) as Order. unfold lists, share, places, held. rewrite F.
  set (drawn := base _ + _) in *. destruct (_ && _) eqn:Draws.
  - rewrite (filter_stretch _ _ drawn (drawn + 1)), range_one;
      [| reflexivity | specialize (Own (top l)); lia .. | intros x X; specialize (Own x); lia].
    change (size _) with 1. change (sum _) with (drawn + 0). clear Own L Order. repeat split; try lia.
    + open_layers. cases; lia.
    + intros i I. replace i with 0 by lia. change (item _ 0) with drawn. subst drawn. open_layers.
      execute. cases; lia.
  - rewrite filter_none by (intros x X; specialize (Own x); lia).
    change (size _) with 0. clear Own L Order. repeat split; try lia. open_layers. cases; lia.
Qed.

Lemma layer_lists l j : is_layer l -> lists l j (held l j).
Proof. destruct (is_meander l) eqn:F; auto using band_lists, round_lists. Qed.

Lemma own_exists l x : is_layer l -> first l <= x <= top l -> 0 <= own l x <= Layer_last l.
Proof.
  intros L X. destruct (is_meander l) eqn:F.
  - set (w := Band_width (Layer_band l)). assert (1 <= w) by apply L. set (b := base (Layer_band l)).
    replace x with (b + w * ((x - b) / w) + (x - b) mod w) by lia.
    apply (band_owner l _ _ 0 L F). fold w. lia.
  - destruct (round_owner l x 0 L F X) as [? _]. destruct L as (_ & [? _] & _). lia.
Qed.

Lemma sum_runs l j : is_layer l -> yields (py_layer_sum l j) (fun s => s = sum (held l j)).
Proof.
  intros L. destruct (layer_lists l j L) as [Sum _].
  enough (yields (py_layer_sum l j) (fun s => s = share l j / 2))
    by (eapply yields_weaken; [eassumption | cbv beta; lia]).
  clear Sum. destruct l as [order [n w rows] [offset scale] last]. open_layers.
  execute; cases; try lia; f_equal; repeat (lia || f_equal).
Qed.

(* The code takes any other word for "interleaved". *)
Lemma each_round order : order = W_straight \/ order = W_reversed \/ order = W_rotated \/
  literal_beq order W_straight = false /\ literal_beq order W_reversed = false /\ literal_beq order W_rotated = false.
Proof. destruct order; cbn; tauto. Qed.
