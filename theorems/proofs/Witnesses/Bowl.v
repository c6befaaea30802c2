(** For every theta and c, the function c |x|^(1/theta) on [-1, 1], or on a part [low, 1] of it, meets the standing
    assumptions with any G >= c/theta. Every start but 0 lies outside X. *)
From HEB Require Export Library.Inequalities Witnesses.Runs.

(** A power q >= 1 lies above its tangents, the one at 0 included. *)
Lemma power_tangent q u v : 1 <= q -> 0 <= u -> 0 <= v -> u ^^ q + q * u ^^ (q - 1) * (v - u) <= v ^^ q.
Proof.
  intros q_range [u_pos | <-] v_nonneg; [now apply power_above_tangent |]. destruct q_range as [q_above | <-].
  - rewrite !power_0_l by lra. generalize (power_nonneg v q). lra.
  - rewrite Rminus_diag_eq, power_0_r, !power_1_r; lra.
Qed.

Section Bowl.
Variables theta c low : R.
Hypothesis valid : 0 < theta <= 1 /\ 0 < c /\ -1 <= low <= 0.

Definition bowl_height (x : R) : R := c * Rabs x ^^ (1 / theta).
Definition bowl_slope (x : R) : R := (if Rle_dec 0 x then 1 else -1) * (c / theta * Rabs x ^^ (1 / theta - 1)).

Lemma bowl_exponent : 1 <= 1 / theta.
Proof. destruct valid as [[? H] _]. scale H (/ theta). rearrange H. Qed.

Lemma bowl_tangents : tangents bowl_height bowl_slope.
Proof.
  intros x y. unfold bowl_height, bowl_slope.
  assert (tangent := power_tangent _ _ _ bowl_exponent (Rabs_pos x) (Rabs_pos y)). scale tangent c.
  assert (sign : (if Rle_dec 0 x then 1 else -1) * (y - x) <= Rabs y - Rabs x) by (by_cases; lra).
  scale sign (c / theta * Rabs x ^^ (1 / theta - 1)). lra.
Qed.

Lemma bowl_bottom : bowl_height 0 = 0.
Proof. unfold bowl_height. rewrite Rabs_R0, power_0_l; generalize bowl_exponent; lra. Qed.

Lemma bowl_least x : bowl_height 0 <= bowl_height x.
Proof. rewrite bowl_bottom. unfold bowl_height. nonnegative. Qed.

Definition bowl : Curve := {|
  height := bowl_height; slope := bowl_slope; left_end := low; right_end := 1;
  slope_tangent := bowl_tangents;
  zero_inside := conj (proj2 (proj2 (proj2 valid))) Rle_0_1;
  zero_least := bowl_least |}.

Lemma bowl_distance x : distance bowl x = Rabs x.
Proof.
  apply curve_distance. intros y. simpl. rewrite bowl_bottom. intros lowest. apply NNPP. intros y_pos%Rabs_pos_lt.
  assert (0 < bowl_height y) by (unfold bowl_height; positive). lra.
Qed.

Lemma bowl_error x : error bowl x = x ^ 2.
Proof. unfold error. rewrite bowl_distance. apply pow2_abs. Qed.

Lemma bowl_outside x : x <> 0 -> ~ solution bowl x.
Proof. rewrite distance_zero, bowl_distance. apply Rabs_no_R0. Qed.

Lemma bowl_nearest (x : bowl) : projection (solution bowl) x 0.
Proof.
  split; [apply (zero_minimises bowl) |]. intros y Xy.
  destruct (Req_dec y 0) as [-> | apart]; [apply Rle_refl | now destruct (bowl_outside y)].
Qed.

Lemma bowl_slope_at_1 : bowl_slope 1 = c / theta.
Proof. unfold bowl_slope. rewrite Rabs_R1, power_1_l. by_cases; lra. Qed.

Theorem bowl_growth : growth bowl theta c.
Proof.
  do 2 (split; [easy |]). intros x _. rewrite bowl_distance, curve_gap. simpl. rewrite bowl_bottom.
  unfold bowl_height. lra.
Qed.

Theorem bowl_bounded : bounded_by bowl (c / theta).
Proof.
  assert (steepest_pos : 0 < c / theta) by positive. split; [easy |]. intros x g [? ?] sub. rewrite line_norm.
  (* A longer subgradient would be steeper than the slope at some y > 1, or at -y. *)
  apply Rnot_lt_le. intro steeper. set (y := (Rabs g / (c / theta)) ^^ theta).
  assert (g_pos : 0 < Rabs g) by lra. assert (y_pos : 0 < y) by positive.
  assert (y_above : 1 < y).
  { apply ln_lt_inv; [lra | easy |]. apply ln_increasing in steeper; [| easy].
    unfold y. rewrite ln_1, ln_power, ln_quotient by positive. nra. }
  assert (size : Rabs g = c / theta * y ^^ (1 / theta - 1) * y) by (unfold y; compare_ln; field; lra).
  assert (slope_pos : 0 < c / theta * y ^^ (1 / theta - 1)) by positive.
  generalize (subgradient_between bowl_tangents x g (- y) y sub ltac:(simpl in *; lra)).
  unfold bowl_slope. rewrite Rabs_Ropp, (Rabs_pos_eq y) by lra.
  set (steepness := c / theta * y ^^ (1 / theta - 1)) in *. revert size. by_cases; nra.
Qed.

Theorem bowl_standing G : c / theta <= G -> standing_assumptions bowl theta c G.
Proof. split; [apply bowl_growth | eauto using bounded_by_weaken, bowl_bounded]. Qed.

Theorem bowl_covers Omega : (1 - low) ^ 2 <= Omega -> covers bowl Omega.
Proof. apply (curve_covers bowl). Qed.

Theorem bowl_strongly_convex : theta = 1 / 2 -> strongly_convex bowl (2 * c).
Proof.
  intros half. split; [lra |]. intros x y t _ _ _. rewrite norm_square. simpl. unfold bowl_height.
  replace (1 / theta) with 2 by (rewrite half; lra). rewrite !power_2, !pow2_abs by apply Rabs_pos. lra.
Qed.

(** Any method that has runs has one with each error e_1 up to 1. Its start is outside X. *)
Theorem bowl_run step alpha e1 : has_runs bowl step -> (forall k, (1 <= k)%nat -> 0 < alpha k) -> 0 < e1 <= 1 ->
  exists x, run bowl step alpha x /\ error bowl (x 1%nat) = e1 /\ ~ solution bowl (x 1%nat).
Proof.
  intros runs sizes_pos e1_range. destruct (runs alpha (sqrt e1) sizes_pos) as (x & start & running).
  { split; simpl; [generalize (sqrt_pos e1); lra | rewrite <- sqrt_1; now apply sqrt_le_1_alt]. }
  exists x. rewrite error_pos, start, bowl_error, pow2_sqrt by lra. easy.
Qed.

End Bowl.
