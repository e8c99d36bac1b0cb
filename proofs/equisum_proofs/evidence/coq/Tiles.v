(* The tiles of a layer, moved by i steps, list what it holds for subset j + i. *)
From Evidence Require Export Lookups.

Lemma range_moved by_ a b : map (Z.add by_) (range a b) = range (by_ + a) (by_ + b).
Proof. unfold range. rewrite map_map. replace (by_ + b - (by_ + a)) with (b - a) by lia. apply map_ext. lia. Qed.

(* f picks the two runs of a tile in each of its rows, of which the lowest begins at `start`. *)
Lemma filter_tile f i start a b c d step width rows :
  let moved := i * step in
  0 <= rows -> start <= a + moved <= b + moved -> b + moved <= c - moved <= d - moved -> d - moved <= start + width ->
  (forall row column, 0 <= row < rows -> 0 <= column < width -> let x := start + column in
     f (start + width * row + column) =
     (a + moved <=? x) && (x <? b + moved) || (c - moved <=? x) && (x <? d - moved)) ->
  filter f (range start (start + width * rows)) = tile_numbers i (mk_Tile a b c d step width rows).
Proof.
  intros moved Rows A C D. unfold tile_numbers. expose. fold moved. clearbody moved. revert rows Rows.
  refine (upwards 0 _ _ _).
  - intros _. now rewrite !range_nil by lia.
  - intros rows Rows IH Picks. assert (0 <= width * rows) by (clear IH Picks; nia).
    rewrite (range_split (start + width * rows)), (range_split rows 0), filter_app, flat_map_app by lia.
    f_equal; [apply IH; intros; apply Picks; lia|]. clear IH.
    rewrite (range_one rows) by lia. cbn [flat_map]. rewrite app_nil_r, !range_moved.
    rewrite (range_split (rows * width + moved + b)), filter_app by lia.
    f_equal; apply filter_stretch; try lia; intros x X;
      replace x with (start + width * rows + (x - start - width * rows)) at 1 by lia; rewrite Picks; lia.
Qed.

Definition low (l : Layer) (j : Z) : Z := child (Layer_index_map l) j.
Definition count (l : Layer) (j : Z) : Z := columns l (j + 1) - columns l j.

Lemma own_columns l j row c : is_layer l -> is_meander l = true -> 0 <= c < Band_width (Layer_band l) ->
  let inwards := Z.min c (Band_width (Layer_band l) - 1 - c) - low l j in
  (own l (base (Layer_band l) + Band_width (Layer_band l) * row + c) =? j) = (0 <=? inwards) && (2 * inwards <? count l j).
Proof.
  intros L F C. pose proof (band_owner l row c j L F C). pose proof (band_owner l row c (j + 1) L F C).
  assert (0 <= low l j <= low l (j + 1)) by (clear - L; unfold low; open_layers; lia).
  unfold count, columns, low in *. cbv zeta in *. clear L F. cases; lia.
Qed.

(* The helper 0 is in the band, but nobody holds it. *)
Lemma held_in_band l j : is_layer l ->
  held l j = filter (fun x => (1 <=? x) && (own l x =? j)) (range (base (Layer_band l)) (top l + 1)).
Proof.
  intros L. pose proof (first_le_top l L). assert (0 <= base (Layer_band l)) by apply L.
  unfold held, first in *. rewrite (range_split (Z.max (base (Layer_band l)) 1) (base _)), filter_app by lia.
  rewrite (filter_none _ (base _)) by lia. apply filter_same. lia.
Qed.

(* Subset j + i is in the group of subset j. *)
Definition steady (l : Layer) (j i : Z) : Prop :=
  let drawn j := py_round_offset (Layer_order l) (Band_width (Layer_band l)) (j - IndexMap_offset (Layer_index_map l)) in
  let moved := i * IndexMap_scale (Layer_index_map l) in
  if is_meander l then
    count l (j + i) = count l j /\
    (count l j = 0 \/ low l (j + i) = low l j + moved /\
       (moved = 0 \/ 1 <= moved /\ 1 <= low l j /\ count l j = 2 * IndexMap_scale (Layer_index_map l)))
  else places l (j + i) = places l j /\ (places l j = 0 \/ drawn (j + i) = drawn j + i * (drawn (j + 1) - drawn j)).

(* A subset lies before that of the outermost child, between it and that of the innermost, or after. *)
Lemma count_by_place l j outer r inner r' : is_layer l ->
  let '(mk_IndexMap offset scale) := Layer_index_map l in let last := Layer_last l in
  offset = scale * outer + r -> 0 <= r < scale ->
  Band_width (Layer_band l) / 2 + offset = scale * inner + r' -> 0 <= r' < scale ->
  (j < Z.min outer last \/ Z.min inner last < j -> count l j = 0) /\
  (Z.min outer last < j < Z.min inner last -> count l j = 2 * scale /\ low l j = j * scale - offset /\ 1 <= low l j).
Proof.
  destruct l as [order [n w rows] [offset scale] last]. intros ((_ & _ & W & _) & _). unfold count, low. open_layers.
  intros Outer R Inner R'.
  assert (Place : forall q, (j < q -> (j + 1) * scale <= scale * q) /\ (q < j -> scale * (q + 1) <= j * scale)) by (clear - R; nia).
  pose proof (Place outer). pose proof (Place inner). clear Place. split; [intros [|] | intros]; cases; lia.
Qed.

Lemma break_runs l j stop : is_layer l -> yields (py_layer_break l j stop) (fun until =>
  (j < stop -> j < until) /\ forall i, 0 <= i < until - j -> steady l j i).
Proof.
  intros L. unfold steady. destruct (is_meander l) eqn:F.
  - pose proof (fun j outer r inner r' => count_by_place l j outer r inner r' L) as Place.
    assert (Scale : 1 <= IndexMap_scale (Layer_index_map l)) by apply L. clear L.
    generalize dependent (count l). generalize dependent (low l). intros lows counts Place.
    destruct l as [order [n w rows] [offset scale] last]. unfold py_layer_break, is_meander in *. expose. rewrite F.
    execute; (split; [cases; lia|]); intros i I.
    all: destruct (Z.eq_dec i 0) as [->|Later]; [rewrite !Z.add_0_r; lia | try lia].
    all: assert (1 <= i * scale) by (clear - I Later Scale; nia).
    all: pose proof (fun j => Place j q r q0 r0 ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)) as Here; clear Place.
    all: destruct (Here j) as [Outside Inside], (Here (j + i)) as [Outside' Inside']; clear Here.
    all: first [rewrite Outside, Outside' by (clear Outside Outside' Inside Inside'; cases; lia); lia
               | clear Outside Outside'; destruct Inside, Inside'; lia].
  - destruct l as [order [n w rows] [offset scale] last]. open_layers. rewrite F in *.
    assert (Shape : 1 <= w /\ last = offset + w - 1) by lia. clear L.
    execute; (split; [cases; lia|]); intros i I.
    all: destruct (Z.eq_dec i 0) as [->|]; [rewrite !Z.add_0_r; lia|]; cases; lia.
Qed.

Definition tiles_list (l : Layer) (j : Z) (tiles : list Tile) : Prop :=
  Forall is_tile tiles /\ forall i, steady l j i -> flat_map (tile_numbers i) tiles = held l (j + i).

Lemma held_is_empty l j : is_layer l -> py_layer_size l j = 0 -> held l j = [].
Proof. intros L. destruct (layer_lists l j L) as (_ & _ & -> & _). now destruct (held l j). Qed.

Lemma round_member l j : is_meander l = false ->
  py_layer_size l j = places l j /\ py_layer_member l j 0 =
  Some (base (Layer_band l) + py_round_offset (Layer_order l) (Band_width (Layer_band l)) (j - IndexMap_offset (Layer_index_map l))).
Proof.
  intros F. split; [open_layers; rewrite F; cases; lia|].
  apply yields_equal. unfold py_layer_member. fold (is_meander l). rewrite F. open_layers. execute. cases; lia.
Qed.

Lemma round_tiles l j : is_layer l -> is_meander l = false -> yields (py_tiles_of l j) (tiles_list l j).
Proof.
  intros L F. unfold py_tiles_of, tiles_list, steady. cbv zeta. fold (is_meander l). rewrite F. cbn [negb].
  pose proof (fun j => proj1 (round_member l j F)) as Size. pose proof (fun j => proj2 (round_member l j F)) as Member.
  rewrite Size, !Member. cbn [bind]. destruct (places l j =? 0) eqn:Empty; apply yields_some.
  - split; trivial. intros i [Same _]. symmetry. apply held_is_empty; [trivial | rewrite Size; lia].
  - split; [repeat constructor; cbv [py_tile_stop py_tile_width]; cbn [Tile_a Tile_b Tile_c Tile_d Tile_rows Tile_stride]; lia|].
    intros i [Same [|Moved]]; [lia|].
    assert (One : places l (j + i) = 1) by (rewrite Same; revert Empty; unfold places; rewrite F; destruct (_ && _); lia).
    destruct (layer_lists l (j + i) L) as (_ & _ & Length & Item). rewrite Size, One in Length.
    destruct (Item 0) as (x & Found & ->); [lia|]. rewrite Member, Moved in Found. clear - Length Found.
    destruct (held l (j + i)) as [|x [|]]; unfold size in Length; cbn [length] in Length; try lia.
    injection Found as Found. change (item [x] 0) with x in Found.
    unfold tile_numbers. cbn [flat_map Tile_a Tile_b Tile_c Tile_d Tile_step Tile_stride Tile_rows].
    rewrite (range_one 0) by lia. cbn [flat_map]. rewrite range_one, range_nil by lia. cbn [map app]. f_equal. lia.
Qed.

Lemma count_fits l j : is_layer l -> let width := Band_width (Layer_band l) in
  0 <= low l j /\ (count l j = 0 \/ 0 < count l j <= width - 2 * low l j /\ (count l j mod 2 = 0 \/ count l j = width - 2 * low l j)).
Proof. unfold count, low. open_layers. intros. cases; lia. Qed.

Lemma band_tiles l j : is_layer l -> is_meander l = true -> yields (py_tiles_of l j) (tiles_list l j).
Proof.
  intros L F. unfold py_tiles_of, tiles_list, steady. cbv zeta. fold (is_meander l). rewrite F. cbn [negb].
  assert (Children : py_count_per_row (Layer_band l) (fst (py_children l j)) (snd (py_children l j)) = count l j /\
                     fst (py_children l j) = low l j /\ (0 < count l j -> 1 <= snd (py_children l j)))
    by (clear - L; unfold count, low; open_layers; cases; lia).
  unfold py_row_stretches, py_helper_count. destruct Children as (-> & -> & High). revert High.
  generalize (snd (py_children l j)). intros high High.
  pose proof (fun j => held_in_band l j L) as Held. pose proof (fun j row c => own_columns l j row c L F) as Own.
  pose proof (fun j => count_fits l j L) as Fits. destruct L as (Band & _). cbv zeta in *.
  replace (py_band_base (Layer_band l)) with (base (Layer_band l)) by (open_layers; lia).
  assert (Top : top l + 1 = base (Layer_band l) + Band_width (Layer_band l) * Band_rows (Layer_band l)) by (open_layers; lia).
  rewrite Top in Held. clear Top F. destruct Band as (Base & _ & Width & Rows).
  generalize dependent (base (Layer_band l)). generalize dependent (Band_width (Layer_band l)).
  generalize dependent (Band_rows (Layer_band l)). generalize (IndexMap_scale (Layer_index_map l)).
  intros scale rows Rows w Width Fits b Base Held Own. cbn [fst snd]. pose proof (Fits j) as Here.
  destruct (count l j =? 0) eqn:Empty; [|destruct (_ || _) eqn:Whole]; apply yields_some.
  all: split; [repeat constructor; expose; lia | intros i [Same Moved]]; rewrite Held; cbn [flat_map]; rewrite ?app_nil_r; symmetry.
  all: specialize (Own (j + i)); specialize (Fits (j + i)); rewrite Same in *; clear Held Same.
  - apply filter_none. intros x _. replace x with (b + w * ((x - b) / w) + (x - b) mod w) at 2 by lia. rewrite Own; lia.
  - apply filter_tile; try lia. intros row c Row C. rewrite Own by trivial. clear Own.
    assert (row = 0 \/ 1 <= row /\ 1 <= w * row) as [->|] by (clear - Row Width; nia); cases; lia.
  - assert (w <= w * rows) by (clear - Rows Width; nia).
    rewrite (range_split (b + w * 1)), filter_app by lia. replace (b + w * rows) with (b + w * 1 + w * (rows - 1)) by lia.
    f_equal; (apply filter_tile; try (cases; lia)); intros row c Row C.
    + rewrite Own by trivial. clear Own. replace row with 0 by lia. cases; lia.
    + replace (b + w * 1 + w * row + c) with (b + w * (row + 1) + c) by lia. rewrite Own by trivial. clear Own.
      assert (0 <= w * row) by (clear - Row Width; nia). cases; lia.
Qed.

Lemma tiles_run l j : is_layer l -> yields (py_tiles_of l j) (tiles_list l j).
Proof. destruct (is_meander l) eqn:F; auto using band_tiles, round_tiles. Qed.

Local Opaque py_layer_break py_tiles_of.

Lemma break_loop whole j p : Forall is_layer p -> forall stop, j < stop ->
  yields (py_next_break'loop whole j stop p) (fun until => j < until <= stop /\
    forall i, 0 <= i < until - j -> Forall (fun l => steady l j i) p).
Proof.
  induction 1 as [|l p L _ IH]; cbn [py_next_break'loop]; intros stop J; iteration.
  - split; [lia | constructor].
  - call (break_runs l j stop L). call IH; [lia|]. split; [lia|]. intros i I. constructor; [apply H0; lia | auto].
Qed.

Lemma tiles_loop j p : Forall is_layer p -> yields (gather p (fun l => py_tiles_of l j)) (fun tiles =>
  Forall is_tile tiles /\ forall i, Forall (fun l => steady l j i) p -> flat_map (tile_numbers i) tiles = listing p (j + i)).
Proof.
  induction 1 as [|l p L _ IH]; cbn [gather listing flat_map]; iteration; [now split|].
  call (tiles_run l j L). destruct H as [? Own]. iteration. call IH. iteration. split; [now apply Forall_app|].
  intros i Steady. inversion Steady. rewrite flat_map_app. fold (listing p (j + i)). f_equal; auto.
Qed.
