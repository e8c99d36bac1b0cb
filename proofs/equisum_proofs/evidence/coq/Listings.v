(* Tiles and stretches on a whole plan, against its look-ups. *)
From Evidence Require Export Tiles Stretches.

Theorem guarded_plans : Library.guarded_plans.
Proof.
  intros plan n k K [last C]%is_plan_runs.
  destruct (plan_answers (Some plan) n k last (fun _ => True)) as (_ & owner & _ & ? & _); eauto.
  now apply yields_some.
Qed.

Lemma ends_are l : py_layer_ends l = (first l, top l + 1).
Proof. open_layers. repeat (lia || f_equal). Qed.

Lemma layers_in_order p : forall low high last, covers p low high last ->
  flat_map (fun l => range (first l) (top l + 1)) p = range (low + 1) (high + 1) /\
  forall l, In l p -> low < first l /\ forall y, first l <= y <= top l -> owner_in p y = own l y.
Proof.
  induction p as [|l p IH]; cbn [covers flat_map In owner_in]; intros low high last.
  - intros ->. now rewrite range_nil by lia.
  - intros (L & First & _ & C). destruct (IH _ _ _ C) as [-> Above]. pose proof (first_le_top l L).
    destruct (covers_owners _ _ _ _ C) as [? _]. split; [rewrite First; symmetry; apply range_split; lia|].
    intros other [->|[? Own]%Above]; (split; [lia|]); intros; cases; auto.
Qed.

Theorem listing_tiles : Library.listing_tiles.
Proof.
  intros plan n k owner (same & [= <-] & [last C]%is_plan_runs & Owner & _).
  pose proof (covers_layers _ _ _ _ C) as Layers. destruct (covers_owners _ _ _ _ C) as (_ & _ & _ & Lists).
  assert (Shown : forall x, 1 <= x -> owner x = shown k (owner_in plan x)).
  { intros x X. destruct (owner_loop plan k x plan Layers) as (j & Found & ->).
    specialize (Owner x). unfold py_owner_of in Owner. cbv zeta in Owner. rewrite Found in Owner.
    injection Owner as <-. unfold shown. cases; lia. }
  split.
  - intros j stop J K. destruct (break_loop plan j plan Layers stop) as (until & Break & Until & Steady); [lia|].
    destruct (tiles_loop j plan Layers) as (tiles & Made & Shapes & Numbers). exists until, tiles.
    repeat (split; [assumption|]). intros i I. rewrite Numbers, <- Lists by auto.
    unfold subset. rewrite numbers_range. apply filter_same. intros x X. rewrite Shown by lia. unfold shown. cases; lia.
  - destruct (layers_in_order _ _ _ _ C) as [Numbers Own]. split.
    + change (range (0 + 1)) with (range 1) in Numbers. rewrite numbers_range, <- Numbers. apply flat_map_ext. intros. now rewrite ends_are.
    + intros l x Within. rewrite ends_are. cbn [fst snd]. intros X. destruct (Own l Within) as [First Same].
      assert (L : is_layer l) by now apply (proj1 (Forall_forall _ _) Layers).
      destruct (stretch_runs l k x L) as (s & Made & Stop & Lead & Says); [lia|]. exists s.
      repeat (split; [assumption|]). intros i periods I P. set (along := x + _). set (y := along + _). intros Along Y.
      assert (x <= y).
      { assert (1 <= py_label_stride l /\ 1 <= py_label_period l) as [Stride Period] by (clear - L; open_layers; cases; lia).
        subst y along. clear - I P Stride Period. nia. }
      apply yields_equal. rewrite Shown, Same by lia. apply Says; trivial. fold along y. lia.
Qed.
