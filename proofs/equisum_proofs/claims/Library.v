(* The library's calls. Each is a choice in the core: it refuses exactly when no answer exists, and
   its plan is a right answer otherwise. *)
From Equisum Require Export Terms.

(* An answer gives each number an owner. Subset j is the x in 1..n whose owner is j, ascending. *)
Definition subset (n : Z) (owner : Z -> Z) (j : Z) : list Z :=
  filter (fun x => owner x =? j) (numbers n).

(* Each of 1..n has one of k subsets as its owner. *)
Definition splits (n k : Z) (owner : Z -> Z) : Prop := forall x, 1 <= x <= n -> 0 <= owner x < k.
Definition each_sums_to (n k t : Z) (owner : Z -> Z) : Prop :=
  forall j, 0 <= j < k -> sum (subset n owner j) = t.
Definition same_sizes (n k : Z) (owner : Z -> Z) : Prop :=
  forall j, 0 <= j < k -> size (subset n owner j) * k = n.

(* The plan is made and well formed, and the four look-ups on it all speak of these owners.
   -1 means none. *)
Definition answers (made : option (list Layer)) (n k : Z) (owner : Z -> Z) : Prop :=
  exists plan, made = Some plan /\ py_is_plan plan n = Some true /\
  (forall x, py_owner_of plan k x = Some (owner x)) /\
  (forall x, owner x = -1 \/ 1 <= x <= n /\ 0 <= owner x < k) /\
  forall j, 0 <= j < k ->
    py_size_of plan j = Some (size (subset n owner j)) /\
    py_sum_of plan j = Some (sum (subset n owner j)) /\
    forall i, 0 <= i < size (subset n owner j) ->
      py_member_of plan j i = Some (nth (Z.to_nat i) (subset n owner j) 0).

Definition gives (c : Choice) (n k t : Z) (owner : Z -> Z) : Prop :=
  c = mk_Choice (Choice_kind c) n k t /\ answers (py_plan_for (fuel_for n) c) n k owner.

(* partition(n, k, t, same_size), where 0 stands for a k or a t that is not given. *)
Definition partition_is_right (same_size : bool) : Prop :=
  forall n given_k given_t, n >= 1 -> given_k >= 0 -> given_t >= 0 -> given_k + given_t >= 1 ->
  let is_answer k t owner :=
    k >= 1 /\ (given_k = 0 \/ given_k = k) /\ (given_t = 0 \/ given_t = t) /\
    splits n k owner /\ each_sums_to n k t owner /\ (same_size = true -> same_sizes n k owner) in
  exists c, py_partition_choice n given_k given_t same_size = Some c /\
    match Choice_kind c with
    | W_refused => forall k t owner, ~ is_answer k t owner
    | _ => exists k t owner, gives c n k t owner /\ is_answer k t owner
    end.

Definition main_theorem : Prop := partition_is_right false.

Definition same_size : Prop := partition_is_right true.

Definition least_spread (n k : Z) : Z :=
  if 2 * k >? n + 1 then 2 * k - n - 1 else if (n * (n + 1) / 2) mod k =? 0 then 0 else 1.

(* balanced(n, k, same_size, near_size). `tiers` speaks of the tiered choice. With neither flag the
   sums descend, but ascend where numbers stand alone. *)
Definition balanced_is_right (same_size : bool) : Prop :=
  forall n k near_size, n >= 1 -> k >= 1 ->
  let is_answer owner :=
    splits n k owner /\ (forall j, 0 <= j < k -> subset n owner j <> []) /\
    (same_size = true -> same_sizes n k owner) in
  let t := if least_spread n k =? 0 then n * (n + 1) / 2 / k else 0 in
  exists c, py_balanced_choice n k same_size near_size = Some c /\
    match Choice_kind c with
    | W_refused => forall owner, ~ is_answer owner
    | W_tiered => near_size = true /\ same_size = false /\ n > 2 * k /\ ~ (k | n) /\ Choice_t c = t
    | _ => exists owner, gives c n k t owner /\ is_answer owner /\
        forall i j, 0 <= i < k -> 0 <= j < k ->
          let gap := sum (subset n owner i) - sum (subset n owner j) in
          gap <= least_spread n k /\
          (near_size = true -> size (subset n owner i) - size (subset n owner j) <= 1) /\
          (same_size || near_size = false -> i <= j -> if 2 * k >? n + 1 then gap <= 0 else gap >= 0)
    end.

Definition balanced : Prop := balanced_is_right false.

Definition balanced_same_size : Prop := balanced_is_right true.

(* No two numbers of one tier above `below` have one owner. *)
Definition tiers_are_apart (below n k : Z) (plan : list Layer) : Prop :=
  forall x y, below < x <= n -> below < y <= n -> tier n k x = tier n k y ->
    py_owner_of plan k x = py_owner_of plan k y -> x = y.

(* The tiered choice is a table of 1..m. If m < n, a meander gives the whole tiers above it, with one
   sum to each subset. *)
Definition tiers : Prop :=
  forall n k, 1 <= k -> 2 * k <= n -> exists m T,
    py_table_size n k = Some m /\ m <= n /\ (2 * k | n - m) /\
    py_tiered_table (fuel_for (m + 3)) m k = Some T /\
    size T = k /\ Permutation (concat T) (numbers m) /\ Forall (one_from_each_tier m k) T /\
    Forall (fun set => m * (m + 1) / 2 / k <= sum set <= m * (m + 1) / 2 / k + 1) T /\
    (m < n -> exists plan, py_meander_above m n k = Some plan /\ py_is_plan plan n = Some true /\
      tiers_are_apart m n k plan /\
      (forall x, 1 <= x <= n -> exists j, py_owner_of plan k x = Some j /\ (m < x <-> 0 <= j < k)) /\
      forall j, 0 <= j < k -> exists s, py_sum_of plan j = Some s /\ 2 * k * s = (n - m) * (n + m + 1)).

(* Each other choice of near_size. *)
Definition plans_keep_the_tiers : Prop :=
  forall n k same_size c, 1 <= k <= n -> py_balanced_choice n k same_size true = Some c ->
    Choice_kind c <> W_refused -> Choice_kind c <> W_tiered ->
    exists plan, py_plan_for (fuel_for n) c = Some plan /\ tiers_are_apart 0 n k plan.

(* Fu and Hu's theorem. The numbers that are left over have the free last sum. *)
Definition consecutive_sums : Prop :=
  forall n k lowest, n >= 1 -> k >= 1 -> lowest >= 1 -> k * (2 * lowest + k - 1) <= n * (n + 1) ->
    exists T, py_with_consecutive_sums (fuel_for (n + 1)) n k lowest = Some T /\
      map sum T = range lowest (lowest + k) /\
      NoDup (concat T) /\ Forall (fun x => 1 <= x <= n) (concat T).

Definition no_split_is_closer : Prop :=
  forall n k owner, 1 <= k <= n -> splits n k owner ->
    py_least_spread n k = Some (least_spread n k) /\
    exists i j, 0 <= i < k /\ 0 <= j < k /\
      sum (subset n owner i) - sum (subset n owner j) >= least_spread n k.

(* pack(n, k, t). Any k disjoint subsets have an owner function: give the other numbers to -1.
   Read as k + 1 subsets, the same plan keeps those numbers in the last. *)
Definition packing : Prop :=
  forall n k t, n >= 1 -> k >= 1 -> t >= 1 -> let c := py_packing_choice n k t in
    match Choice_kind c with
    | W_refused => forall owner, ~ each_sums_to n k t owner
    | _ => (exists owner, gives c n k t owner /\ each_sums_to n k t owner) /\
        exists owner, answers (py_plan_for (fuel_for n) c) n (k + 1) owner /\
          splits n (k + 1) owner /\ each_sums_to n k t owner /\
          sum (subset n owner k) = n * (n + 1) / 2 - k * t
    end.

Definition no_packing_outside_the_bounds : Prop :=
  forall n k t owner, n >= 1 -> k >= 1 -> t >= 1 -> each_sums_to n k t owner ->
    2 * k - 1 <= t /\ 2 * k * t <= n * (n + 1).

Definition phase_count : Prop :=
  forall n k t, instance n k t -> exists plan,
    py_plan_for (fuel_for n) (mk_Choice W_equal n k t) = Some plan /\ size plan <= 2 * Z.log2 t + 2.

(* The phases behind `Partition.run`, each repeated, are the cases that the paper's calls take. *)
Definition run_word : Prop := in_every_descent (fun n k t calls =>
  exists trace, py_trace_of (fuel_for n) (mk_Instance n k t) = Some trace /\
    flat_map (fun s => repeat (TracedPhase_case s) (Z.to_nat (TracedPhase_calls s))) trace = map Call_case calls).

(* What a tile lists for the i-th subset of its group: row by row, its two runs. *)
Definition tile_numbers (i : Z) (t : Tile) : list Z :=
  flat_map (fun row =>
      map (Z.add (row * Tile_stride t + i * Tile_step t)) (range (Tile_a t) (Tile_b t)) ++
      map (Z.add (row * Tile_stride t - i * Tile_step t)) (range (Tile_c t) (Tile_d t)))
    (range 0 (Tile_rows t)).

(* The runs ascend within one stride, so each column ends at `tile_stop`. *)
Definition is_tile (t : Tile) : Prop :=
  Tile_a t <= Tile_b t <= Tile_c t /\ Tile_c t <= Tile_d t <= Tile_a t + Tile_stride t /\
  1 <= Tile_rows t /\ 1 <= Tile_stride t /\
  py_tile_stop t = Tile_a t + Tile_rows t * Tile_stride t /\
  py_tile_width t = Tile_b t - Tile_a t + Tile_d t - Tile_c t.

(* Up to the next break, the tiles of subset j list each subset, and so its `member_of`. *)
Definition tiles_agree (plan : list Layer) (n k : Z) (owner : Z -> Z) : Prop :=
  forall j stop, 0 <= j < stop -> stop <= k -> exists until tiles,
    py_next_break plan j stop = Some until /\ j < until <= stop /\
    gather plan (fun layer => py_tiles_of layer j) = Some tiles /\ Forall is_tile tiles /\
    forall i, 0 <= i < until - j -> flat_map (tile_numbers i) tiles = subset n owner (j + i).

(* Each number lies in a layer. From any of them, the stretch and the period give its `owner_of`. *)
Definition stretches_agree (plan : list Layer) (n k : Z) (owner : Z -> Z) : Prop :=
  let ends layer := py_layer_ends layer in
  flat_map (fun layer => range (fst (ends layer)) (snd (ends layer))) plan = numbers n /\
  forall layer x, In layer plan -> fst (ends layer) <= x < snd (ends layer) -> exists stretch,
    py_stretch_at layer k x = Some stretch /\ x < Stretch_stop stretch <= snd (ends layer) /\
    0 <= Stretch_lead stretch < Stretch_hold stretch /\
    forall i periods, 0 <= i -> 0 <= periods ->
      let along := x + i * py_label_stride layer in let y := along + periods * py_label_period layer in
      along < Stretch_stop stretch -> y < snd (ends layer) -> py_owner_along stretch i = Some (owner y).

(* The theorems above give `answers` for the plan of every call. *)
Definition listing_tiles : Prop :=
  forall plan n k owner, answers (Some plan) n k owner ->
    tiles_agree plan n k owner /\ stretches_agree plan n k owner.

(* And `is_plan` gives it for a plan that is put together outside the core. *)
Definition guarded_plans : Prop :=
  forall plan n k, 0 <= k -> py_is_plan plan n = Some true -> exists owner, answers (Some plan) n k owner.
