(* The four look-up loops, on any plan whose layers cover a stretch without a gap. *)
From Evidence Require Export Layers.

(* The layers cover low + 1..high, the lowest first, and serve no subset past `last`. *)
Fixpoint covers (plan : list Layer) (low high last : Z) : Prop :=
  match plan with
  | [] => low = high
  | l :: above => is_layer l /\ first l = low + 1 /\ Layer_last l <= last /\ covers above (top l) high last
  end.

Fixpoint over (f : Layer -> Z) (plan : list Layer) : Z :=
  match plan with [] => 0 | l :: above => f l + over f above end.

Fixpoint owner_in (plan : list Layer) (x : Z) : Z :=
  match plan with [] => -1 | l :: above => if x <=? top l then own l x else owner_in above x end.

Definition listing (plan : list Layer) (j : Z) : list Z := flat_map (fun l => held l j) plan.

Lemma over_app f p q : over f (p ++ q) = over f p + over f q.
Proof. induction p; cbn [app over]; lia. Qed.

Lemma covers_app p q low mid high last last' :
  covers p low mid last' -> last' <= last -> covers q mid high last -> covers (p ++ q) low high last.
Proof.
  revert low. induction p; cbn [app covers]; intros; split_all; [congruence|].
  split; [|split; [|split]]; auto; lia.
Qed.

Lemma covers_layers p low high last : covers p low high last -> Forall is_layer p.
Proof. revert low. induction p; cbn [covers]; intros; split_all; eauto. Qed.

Lemma covers_owners p low high last : covers p low high last ->
  low <= high /\ (forall x, high < x -> owner_in p x = -1) /\
  (forall x, low < x <= high -> 0 <= owner_in p x <= last) /\
  forall j, filter (fun x => owner_in p x =? j) (range (low + 1) (high + 1)) = listing p j.
Proof.
  revert low. induction p as [|l p IH]; cbn [covers owner_in listing flat_map].
  - intros low ->. repeat split; try lia. intros. now rewrite range_nil by lia.
  - intros low (L & First & Last & T). destruct (IH _ T) as (? & Above & Inside & Lists).
    pose proof (first_le_top l L). split; [lia|]. split; [|split].
    + intros. cases. auto.
    + intros x X. pose proof (own_exists l x L). specialize (Inside x). cases; lia.
    + intros j. fold (listing p j). rewrite (range_split (top l + 1)), filter_app, <- Lists by lia.
      unfold held. rewrite First. f_equal; apply filter_same; intros; now cases.
Qed.

Lemma is_layer_runs l : py_is_layer l = true <-> is_layer l.
Proof. open_layers. destruct (literal_beq _ _); intuition (discriminate || lia). Qed.

Lemma is_plan_loop whole n p : forall fits low,
  py_is_plan'loop whole n fits low p = Some true <-> fits = true /\ exists last, covers p low n last.
Proof.
  induction p as [|l p IH]; cbn [py_is_plan'loop covers]; intros.
  - split; [intros [= [-> ?%Z.eqb_eq]%andb_true_iff]; split; [|exists 0]; trivial | intros (-> & _ & ->); now rewrite Z.eqb_refl].
  - cbv zeta. rewrite IH, !andb_true_iff, is_layer_runs. fold (top l).
    replace (py_band_first _) with (first l) by (open_layers; lia). split.
    + intros (((? & L) & ?) & last & C). split; trivial. exists (Z.max last (Layer_last l)).
      split; [trivial | split; [|split]; try lia]. rewrite <- (app_nil_r p).
      eapply covers_app; [exact C | lia | reflexivity].
    + intros (? & last & L & ? & _ & C). split; [split; [now split | lia] | now exists last].
Qed.

Lemma is_plan_runs p n : py_is_plan p n = Some true <-> exists last, covers p 0 n last.
Proof. unfold py_is_plan. cbv zeta. cbn [fst snd]. rewrite is_plan_loop. tauto. Qed.

Local Opaque py_layer_owner py_layer_sum py_layer_member.

(* These keep the layer's size folded, where `execute` would unfold it. *)
Ltac iteration := cbv beta zeta; repeat (apply yields_bind || apply yields_some).

Lemma owner_loop whole k x p : Forall is_layer p ->
  yields (py_owner_of'loop whole k x (-1) p)
    (fun j => j = if (1 <=? x) && (owner_in p x <? k) then owner_in p x else -1).
Proof.
  induction 1 as [|l p L _ IH]; cbn [py_owner_of'loop owner_in]; [execute; cases; lia|].
  fold (top l). match goal with |- yields (if ?b then _ else _) _ => destruct b eqn:? end.
  - iteration. call (owner_runs l x L). execute. cases; lia.
  - call IH. cases; lia.
Qed.

Lemma size_loop whole j p : Forall is_layer p ->
  forall start, yields (py_size_of'loop whole j start p) (fun s => s = start + size (listing p j)).
Proof.
  induction 1 as [|l p L _ IH]; cbn [py_size_of'loop listing flat_map]; intros; iteration;
    [change (size []) with 0; lia|].
  destruct (layer_lists l j L) as (_ & _ & -> & _). call IH. fold (listing p j). rewrite size_app. lia.
Qed.

Lemma sum_loop whole j p : Forall is_layer p ->
  forall start, yields (py_sum_of'loop whole j start p) (fun s => s = start + sum (listing p j)).
Proof.
  induction 1 as [|l p L _ IH]; cbn [py_sum_of'loop listing flat_map]; intros; iteration;
    [change (sum []) with 0; lia|].
  call (sum_runs l j L). call IH. fold (listing p j). rewrite sum_app. lia.
Qed.

Lemma member_loop whole j start p : Forall is_layer p -> forall i, 0 <= i < size (listing p j) ->
  yields (py_member_of'loop whole j i start p) (fun x => x = item (listing p j) i).
Proof.
  induction 1 as [|l p L _ IH]; cbn [py_member_of'loop listing flat_map]; intros i I; [cbn in I; lia|].
  fold (listing p j) in *. rewrite size_app in I. rewrite item_app by lia.
  destruct (layer_lists l j L) as (_ & _ & -> & Member). cbv zeta.
  match goal with |- yields (if ?b then _ else _) _ => destruct b eqn:? end; iteration.
  - call Member; [lia|]. iteration. now cases.
  - call IH; [lia|]. cases. subst. f_equal; lia.
Qed.

Theorem plan_answers made n k last P :
  yields made (fun plan => covers plan 0 n last /\ P plan) -> 0 <= k -> exists plan owner,
  P plan /\ answers made n k owner /\ (last < k -> splits n k owner) /\
  forall j, 0 <= j < k ->
    2 * sum (subset n owner j) = over (fun l => share l j) plan /\
    (Forall (fun l => 1 <= base (Layer_band l)) plan ->
     size (subset n owner j) = over (fun l => places l j) plan).
Proof.
  intros (plan & -> & T & Holds) K. pose proof (covers_layers _ _ _ _ T) as Layers.
  destruct (covers_owners _ _ _ _ T) as (N & Above & Inside & Lists).
  set (owner x := if (1 <=? x) && (owner_in plan x <? k) then owner_in plan x else -1).
  assert (Subset : forall j, 0 <= j < k -> subset n owner j = listing plan j).
  { intros. unfold subset. rewrite numbers_range, <- Lists. apply filter_same.
    intros. unfold owner. cases; lia. }
  exists plan, owner. split; [|split; [|split]]; trivial.
  - exists plan. split; [|split; [|split; [|split]]]; trivial.
    + apply is_plan_runs. now exists last.
    + intros. now apply yields_equal, owner_loop.
    + intros x. specialize (Above x). specialize (Inside x). unfold owner. cases; lia.
    + intros j J. rewrite Subset by trivial. repeat split; intros; apply yields_equal.
      * now apply size_loop.
      * now apply sum_loop.
      * now apply member_loop.
  - intros ? x X. specialize (Inside x). unfold owner. cases; lia.
  - intros j J. rewrite Subset by trivial. clear - Layers.
    induction Layers as [|l p L _ [Sum Size]]; [easy|]. cbn [listing flat_map over]. fold (listing p j).
    destruct (layer_lists l j L) as (? & Places & _). rewrite sum_app, size_app. split; [lia|].
    inversion 1. now rewrite Places, Size.
Qed.
