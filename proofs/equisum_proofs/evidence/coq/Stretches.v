(* The stretches of a layer and its period give the owners of its numbers. *)
From Evidence Require Export Lookups.

(* An owner among the first k subsets, or none. *)
Definition shown (k j : Z) : Z := if j <? k then j else -1.

Definition speaks_of (l : Layer) (k x : Z) (s : Stretch) : Prop :=
  x < Stretch_stop s <= top l + 1 /\ 0 <= Stretch_lead s < Stretch_hold s /\
  forall i periods, 0 <= i -> 0 <= periods ->
    let along := x + i * py_label_stride l in let y := along + periods * py_label_period l in
    along < Stretch_stop s -> y <= top l -> yields (py_owner_along s i) (fun j => j = shown k (own l y)).

Lemma round_stretch l k x : is_layer l -> is_meander l = false -> first l <= x <= top l ->
  yields (py_stretch_at l k x) (speaks_of l k x).
Proof.
  intros L F X. unfold speaks_of.
  assert (Within : forall y, first l <= y <= top l -> own l y <= Layer_last l) by (intros; now apply own_exists).
  assert (Own : forall y, own l y = IndexMap_offset (Layer_index_map l) +
                  py_round_owner (Layer_order l) (Band_width (Layer_band l)) (y - base (Layer_band l))).
  { intros y. pattern (own l y). apply own_yields. clear - F. open_layers. execute. cases; lia. }
  generalize dependent (own l). intros owner Within Own.
  destruct l as [order [n w rows] [offset scale] last]. open_layers. rewrite F in L.
  assert (rows = 1 /\ 1 <= w <= n) as [-> Width] by (assert (rows = 1) by lia; subst; lia). clear L.
  unfold py_stretch_at, py_layer_owner. expose. rewrite F.
  destruct (each_round order) as [->|[->|[->|(A & B & C)]]]; [| | | rewrite A, B, C in *]; expose; cbn [orb].
  all: execute; (split; [cases; lia|]); (split; [lia|]); intros i periods I P Along Y.
  all: assert (periods = 0) as -> by (clear - X Y I P Width; nia).
  all: execute; match goal with |- _ = shown _ (_ ?y) => specialize (Within y); rewrite Own in *; clear Own end.
  all: unfold shown; cases; lia.
Qed.

(* The owner of a column is the parent of its child, unless that lies past the last subset. *)
Lemma own_is l row c q r : is_layer l -> is_meander l = true -> 0 <= c < Band_width (Layer_band l) ->
  Z.min c (Band_width (Layer_band l) - 1 - c) + IndexMap_offset (Layer_index_map l) = IndexMap_scale (Layer_index_map l) * q + r ->
  0 <= r < IndexMap_scale (Layer_index_map l) ->
  own l (base (Layer_band l) + Band_width (Layer_band l) * row + c) = Z.min q (Layer_last l).
Proof.
  intros L F C Q R. pose proof (fun j => band_owner l row c j L F C) as Own. cbv zeta in Own.
  generalize dependent (own l (base (Layer_band l) + Band_width (Layer_band l) * row + c)). intros owner Own.
  pose proof (Own (q + 1)). pose proof (Own (Z.min q (Layer_last l))). clear Own L F. unfold child in *.
  assert (Z.min q (Layer_last l) * IndexMap_scale (Layer_index_map l) <= q * IndexMap_scale (Layer_index_map l))
    by (apply Z.mul_le_mono_nonneg_r; lia). lia.
Qed.

Lemma band_stretch l k x : is_layer l -> is_meander l = true -> first l <= x <= top l ->
  yields (py_stretch_at l k x) (speaks_of l k x).
Proof.
  intros L F X. unfold speaks_of.
  pose proof (fun row c q r => own_is l row c q r L F) as Own.
  pose proof (fun row c => band_owner l row c (Z.min (Layer_last l) k) L F) as Flat.
  generalize dependent (own l). intros owner Own Flat.
  destruct l as [order [n w rows] [offset scale] last]. open_layers.
  assert (Shape : 1 <= w /\ 1 <= scale) by lia. clear L. destruct order; try discriminate F. clear F.
  remember (n + 1 - w * rows) as b.
  assert (exists row c, x = b + w * row + c /\ 0 <= c < w) as (row & c & -> & C) by (exists ((x - b) / w), ((x - b) mod w); lia).
  assert (Row : w * (row + 1) <= w * rows) by (apply Z.mul_le_mono_nonneg_l; [|assert (w * row < w * rows) by lia]; clear Own Flat; nia).
  assert (Column : forall y, y = w * row + c -> remainder y w = Some c).
  { intros y ->. apply yields_equal, yields_remainder; [lia|]. intros q r E R. clear - E R C.
    assert (row = q) as -> by (apply (one_quotient w row c q r); lia). lia. }
  unfold py_stretch_at, py_band_stretch, py_band_owner. expose. rewrite !Column by lia. clear Column. cbn [bind orb].
  execute; same_quotients; (split; [lia|]); (split; [lia|]); intros i periods I P Along Y; execute.
  all: clear X Y Row Heqb P; assert (Column : 0 <= c + i < w) by (clear Own Flat; lia).
  all: replace (b + w * row + c + i * 1 + periods * w) with (b + w * (row + periods) + (c + i)) by ring.
  all: destruct (Flat (row + periods) (c + i) Column) as [Within Reaches]; clear Flat.
  all: pose proof (fun q r => Own (row + periods) (c + i) q r Column) as Parent; clear Own; unfold shown.
  all: generalize dependent (owner (b + w * (row + periods) + (c + i))); intros j Within Reaches Parent.
  all: generalize dependent (Z.max (Z.min last k * scale - offset) 0); intros flat **.
  - clear Parent. cases; lia.
  - assert (j = Z.min (q0 + q) last) by (clear Within Reaches; apply (Parent _ r1); lia).
    clear Parent. cases; lia.
  - assert (j = Z.min (q0 - q) last) by (clear Within Reaches; apply (Parent _ (scale - 1 - r1)); lia).
    clear Parent. cases; lia.
Qed.

Lemma stretch_runs l k x : is_layer l -> first l <= x <= top l -> yields (py_stretch_at l k x) (speaks_of l k x).
Proof. destruct (is_meander l) eqn:F; auto using band_stretch, round_stretch. Qed.
