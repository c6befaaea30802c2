(** Corollary 1, corrected: Theorem 7 at p = 1 / (2 (1 - theta)), where both of its rates are r. *)
From HEB Require Export Sequences.DecaySmallTheta.

Section BestP.
Variables (theta c G alpha : R) (e : nat -> R).
Hypotheses (Htheta : 0 < theta < 1 / 2) (Hc : 0 < c) (HG : 0 < G) (Halpha : 0 < alpha).

Let p := 1 / (2 * (1 - theta)).
Let r := theta / (1 - theta).
Let s := 2 * theta / (1 - 2 * theta).
Let C_1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + alpha ^ 2 * G ^ 2).

Hypothesis Rec : key_recursion theta c G (fun k => alpha * INR k ^^ (- p)) e.

Lemma best_p_weighted weight k : 0 < weight <= c * alpha ->
  C_1 <= (r / weight) ^^ s -> e 1%nat <= (r / weight) ^^ s -> (1 <= k)%nat ->
  e k <= (r / weight) ^^ s * INR k ^^ (- r).
Proof.
  intros Hweight Dominates. assert (Rate : r = s * (1 - p)) by (unfold r, s, p; field; lra).
  assert (Hp : 0 < 1 - p) by (replace (1 - p) with ((1 - 2 * theta) * p) by (unfold p; field; lra); positive).
  rewrite Rate in *. apply (decay_small_theta_rate theta c G alpha p e); try easy; [fold p; lra |]. fold s.
  replace (2 * p * theta - s * (1 - p)) with 0 by (unfold s, p; field; lra). now rewrite power_0_r, Rmult_1_r.
Qed.

Theorem decay_small_theta_best_p_corrected k : let C_2 := (r / (c * alpha)) ^^ s in
  C_1 <= C_2 -> e 1%nat <= C_2 -> (1 <= k)%nat -> e k <= C_2 * INR k ^^ (- r).
Proof. apply best_p_weighted. split; [positive | lra]. Qed.

Theorem decay_small_theta_best_p_any_alpha k : (1 <= k)%nat ->
  e k <= Rmax (e 1%nat) (Rmax C_1 ((r / (c * alpha)) ^^ s)) * INR k ^^ (- r).
Proof.
  assert (Hp : 0 < 1 - p) by (replace (1 - p) with ((1 - 2 * theta) * p) by (unfold p; field; lra); positive).
  replace r with (s * (1 - p)) by (unfold r, s, p; field; lra).
  apply (decay_small_theta_any_alpha theta c G alpha p e); try easy. fold p. lra.
Qed.

(** The printed form is true when c >= 1. *)
Theorem decay_small_theta_best_p_printed_large_c k : let C_2 := (r / alpha) ^^ s in
  1 <= c -> C_1 <= C_2 -> e 1%nat <= C_2 -> (1 <= k)%nat -> e k <= C_2 * INR k ^^ (- r).
Proof. intros ? Large. apply best_p_weighted. scale Large alpha. lra. Qed.
End BestP.
