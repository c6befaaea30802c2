(** Theorem 7, corrected: the steps alpha k^(-p) for theta < 1/2. *)
From HEB Require Export Sequences.DecayingSteps Sequences.Lemmas.

Section DecaySmallTheta.
Variables (theta c G alpha p : R) (e : nat -> R).
Hypotheses (Htheta : 0 < theta < 1 / 2) (Hc : 0 < c) (HG : 0 < G) (Halpha : 0 < alpha).
Hypothesis Hp : 1 / (2 * (1 - theta)) <= p < 1.
Hypothesis Rec : key_recursion theta c G (fun k => alpha * INR k ^^ (- p)) e.

Let s := 2 * theta / (1 - 2 * theta).
Let t := s * (1 - p).
Let C_1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + alpha ^ 2 * G ^ 2).

(** The paper has the weight alpha here, and the correction has c alpha. Any weight up to c alpha will do. *)
Let C_2 weight := (s * (1 - p) / weight) ^^ s.

Lemma small_theta_p_pos : 0 < p.
Proof. apply Rlt_le_trans with (2 := proj1 Hp). positive. Qed.

(** The lower bound on p says that t is the slower of the two rates. *)
Lemma slower_rate : t <= 2 * p * theta.
Proof. destruct Hp as [L _]. scale L (2 * s * (1 - theta)). unfold t, s in *. rearrange L. Qed.

(** Where the error is large, Lemmas 2 and 3, for one step, carry the bound on. *)
Lemma large_error_step weight x u v : 0 < weight -> 0 < x -> 0 < u <= C_2 weight * x ^^ (- t) ->
  v <= u - weight * x ^^ (- p) * u ^^ (1 + / s) -> v <= C_2 weight * (x + 1) ^^ (- t).
Proof.
  intros Hweight Hx [Hu Before] Step. assert (Hs : 0 < s) by positive. assert (Hp0 := small_theta_p_pos).
  unfold C_2 in *. destruct (Rlt_dec 0 v) as [Hv | Zero]; [| apply Rle_trans with 0; nonnegative].
  set (slope := weight / (s * (1 - p))).
  assert (Inverse : slope * x ^^ (1 - p) <= u ^^ (- / s)).
  { take_ln Before. scale Before (/ s). unfold slope, t in *. compare_ln. rearrange Before. }
  assert (Polyak := polyak_step (/ s) (weight * x ^^ (- p)) u v ltac:(positive) ltac:(nonnegative) (conj Hv Step)).
  assert (Term := step_sum_term p x ltac:(lra) Hx). scale Term slope.
  replace (/ s * _) with (slope * ((1 - p) * x ^^ (- p))) in Polyak by (unfold slope; field; lra).
  assert (After : slope * (x + 1) ^^ (1 - p) <= v ^^ (- / s)) by lra.
  unfold slope in After. take_ln After. scale After s. unfold t. compare_ln. rearrange After.
Qed.

Lemma decay_small_theta_rate weight k : 0 < weight <= c * alpha ->
  C_1 <= C_2 weight * 2 ^^ (2 * p * theta - s * (1 - p)) -> e 1%nat <= C_2 weight ->
  (1 <= k)%nat -> e k <= C_2 weight * INR k ^^ (- t).
Proof.
  intros [Hweight Light] Dominates Start. assert (HC : 0 < C_2 weight) by (unfold C_2; positive).
  induction 1 as [| k Hk IH]; [simpl; rewrite power_1_l; lra |]. rewrite S_INR. assert (Hx := INR_ge_1 k Hk).
  destruct (decay_dichotomy theta c G alpha p ltac:(lra) Hc HG Halpha small_theta_p_pos 1 e k (Rle_refl 1) Rec Hk)
    as [[_ Small] | [He Step]].
  - (* e_(k+1) <= C_1 (k + 1)^(-2 p theta), which the first condition puts under the bound. *)
    apply Rle_trans with (1 := Small). unfold C_1 in Dominates. fold t in Dominates. take_ln Dominates. compare_ln.
    assert (Shift := ln_succ_le_double _ Hx). scale Shift t.
    assert (L := ln_nonneg _ Hx). assert (Slower := slower_rate). scale Slower (ln (INR k)). generalize ln_lt_2. lra.
  - apply (large_error_step weight _ (e k)); try lra.
    replace (1 + / s) with (1 / (2 * theta)) by (unfold s; field; lra).
    scale Light (INR k ^^ (- p) * e k ^^ (1 / (2 * theta))). lra.
Qed.

(** The form of the theorem, which takes the larger constant and the slower rate. *)
Lemma decay_small_theta_weighted weight k : 0 < weight <= c * alpha ->
  C_1 <= C_2 weight * 2 ^^ (2 * p * theta - s * (1 - p)) -> e 1%nat <= C_2 weight -> (1 <= k)%nat ->
  e k <= Rmax C_1 (C_2 weight) * Rmax (INR k ^^ (- (2 * p * theta))) (INR k ^^ (- (s * (1 - p)))).
Proof.
  intros. eapply Rle_trans; [now apply (decay_small_theta_rate weight) |].
  apply Rmult_le_compat; apply power_nonneg || apply Rmax_r.
Qed.

Theorem decay_small_theta_corrected k : let C_2 := (s * (1 - p) / (c * alpha)) ^^ s in
  C_1 <= C_2 * 2 ^^ (2 * p * theta - s * (1 - p)) -> e 1%nat <= C_2 -> (1 <= k)%nat ->
  e k <= Rmax C_1 C_2 * Rmax (INR k ^^ (- (2 * p * theta))) (INR k ^^ (- (s * (1 - p)))).
Proof. apply (decay_small_theta_weighted (c * alpha)). split; [positive | lra]. Qed.

(** Ours. Any constant from the corrected C_2 up is the C_2 of a lighter weight, so no condition on alpha is needed. *)
Theorem decay_small_theta_any_alpha k : (1 <= k)%nat ->
  e k <= Rmax (e 1%nat) (Rmax C_1 (C_2 (c * alpha))) * INR k ^^ (- t).
Proof.
  intros Hk. set (K := Rmax _ _). assert (Hs : 0 < s) by positive.
  assert (HC : 0 < C_2 (c * alpha)) by (unfold C_2; positive).
  assert (Above : e 1%nat <= K /\ C_1 <= K /\ C_2 (c * alpha) <= K).
  { generalize (Rmax_l C_1 (C_2 (c * alpha))) (Rmax_r C_1 (C_2 (c * alpha))). unfold K, Rmax at 3 5 7.
    destruct Rle_dec; lra. }
  clearbody K. destruct Above as (Start & Small & Large). assert (HK : 0 < K) by lra.
  set (weight := s * (1 - p) / K ^^ (/ s)).
  assert (Same : C_2 weight = K) by (unfold C_2, weight; compare_ln; field; lra).
  rewrite <- Same. apply decay_small_theta_rate; rewrite ?Same; try easy.
  - split; [positive |]. unfold C_2 in Large. take_ln Large. scale Large (/ s). unfold weight. compare_ln.
    rearrange Large.
  - assert (Factor := power_le_exponent 2 0 (2 * p * theta - t) ltac:(lra) ltac:(generalize slower_rate; lra)).
    rewrite power_0_r in Factor. scale Factor K. fold t. lra.
Qed.

(** The printed form is true when c >= 1. *)
Theorem decay_small_theta_printed_large_c k : let C_2 := (s * (1 - p) / alpha) ^^ s in
  1 <= c -> C_1 <= C_2 * 2 ^^ (2 * p * theta - s * (1 - p)) -> e 1%nat <= C_2 -> (1 <= k)%nat ->
  e k <= Rmax C_1 C_2 * Rmax (INR k ^^ (- (2 * p * theta))) (INR k ^^ (- (s * (1 - p)))).
Proof. intros ? Large. apply (decay_small_theta_weighted alpha). scale Large alpha. lra. Qed.
End DecaySmallTheta.
