(** The remark after Proposition 1: relaxed steps obey the key recursion with t c for c and t G^2 / (2 - t) for G^2. *)
From HEB Require Export Results.FixedStep Results.FixedStepComplexity Results.Doubling Results.DecayLargeTheta
  Results.DecayOptimal Results.DecayDoubling Results.DecaySmallThetaBestP Results.Quadratic Results.QuadraticTuned
  Statements.Relaxed.

Theorem relaxed_obeys (P : Problem) theta c G t :
  standing_assumptions P theta c G -> 0 < t <= 1 ->
  obeys P (relaxed_step P t) theta (t * c) (G * sqrt (t / (2 - t))).
Proof.
  intros [grows [G_pos bounded]] t_range. apply obeys_by_gap; [easy | lra | positive |].
  intros alpha x x' y alpha_pos Cx (z & (g & sub & stepped) & ->) Cy.
  split; [apply feasible_convex; [easy | apply stepped | lra] |].
  rewrite Rpow_mult_distr, pow2_sqrt by nonnegative.
  (* The full step, of length u = |x - z|. *)
  assert (full : ‖z ⊖ y‖ ^ 2 <=
    ‖x ⊖ y‖ ^ 2 - ‖x ⊖ z‖ ^ 2 - 2 * alpha * (objective P x - objective P y) + 2 * alpha * G * ‖x ⊖ z‖).
  { assert (gain := subgradient_gain _ x g y sub). scale gain alpha.
    assert (loss := inner_difference_le G g x z (bounded x g Cx sub)). scale loss alpha.
    generalize gain loss (projection_obtuse _ (feasible_convex P) _ z y stepped Cy). expand. lra. }
  replace (‖(1 - t) · x ⊕ t · z ⊖ y‖ ^ 2)
    with ((1 - t) * ‖x ⊖ y‖ ^ 2 + t * ‖z ⊖ y‖ ^ 2 - t * (1 - t) * ‖x ⊖ z‖ ^ 2) by (expand; ring).
  (* What is left is a parabola in u. *)
  set (u := ‖x ⊖ z‖) in *.
  assert (parabola : t * (2 * alpha * G * u - (2 - t) * u ^ 2) <= alpha ^ 2 * (G ^ 2 * (t / (2 - t)))).
  { assert (square := pow2_ge_0 (alpha * G - (2 - t) * u)). scale square (t / (2 - t)). rearrange square. }
  scale full t. lra.
Qed.

(** The paper lets t vary from step to step. The constants are then t_min c and G. *)
Theorem varying_relaxed_obeys (P : Problem) theta c G t_min :
  standing_assumptions P theta c G -> 0 < t_min -> obeys P (varying_relaxed_step P t_min) theta (t_min * c) G.
Proof.
  intros standing t_min_pos. pose proof standing as [(theta_range & c_pos & _) [G_pos _]].
  do 3 (split; [easy || positive |]). intros alpha x x' alpha_pos Cx (t & [t_above t_below] & stepped).
  destruct (relaxed_obeys P theta c G t standing ltac:(lra)) as (_ & _ & _ & each_step).
  destruct (each_step alpha x x' alpha_pos Cx stepped) as [Cx' recursion]. split; [easy |].
  rewrite Rpow_mult_distr, pow2_sqrt in recursion by nonnegative.
  assert (fraction : t / (2 - t) <= 1).
  { assert (half : t <= 2 - t) by lra. scale half (/ (2 - t)). rearrange half. }
  scale fraction (alpha ^ 2 * G ^ 2). scale t_above (alpha * c * error P x ^^ (1 / (2 * theta))). lra.
Qed.

(** * The printed statements *)

Lemma relaxed_carries says theta0 : general says theta0 -> proved (relaxed_recursion.carrying says).
Proof.
  intros is_general. pose proof is_general as [_ sense]. pose proof (example_exponent _ _ sense) as range.
  three_readings.
  1, 2: defined; now apply (general_sound is_general), relaxed_obeys.
  exists (bowl _ _ _ (bowl_valid theta0 (1 / 40) range ltac:(lra))), theta0, (1 / 40).
  pick (2 / 5); pick 2; met; [apply bowl_growth | apply bowl_bounded_by; lra |].
  apply (sensible_met sense); [lra | rewrite (sqrt_lem_1 _ (1 / 2)); lra | apply bowl_example, relaxed_runs; lra].
Qed.

Theorem relaxed_recursion_proved : proved relaxed_recursion.claim.
Proof. transfer relaxed_carries. Qed.

Theorem relaxed_transfer_proved : proved relaxed_transfer.claim.
Proof. transfer relaxed_carries. Qed.

Lemma varying_relaxed_carries says theta0 : general says theta0 -> proved (relaxed_varying.carrying says).
Proof.
  intros is_general. pose proof is_general as [_ sense]. pose proof (example_exponent _ _ sense) as range.
  three_readings.
  1, 2: defined; now apply (general_sound is_general), varying_relaxed_obeys.
  exists (bowl _ _ _ (bowl_valid theta0 (1 / 40) range ltac:(lra))), theta0, (1 / 40).
  pick (2 / 5); pick 1; met; [apply bowl_growth | apply bowl_bounded_by; lra |].
  apply (sensible_met sense); [lra | lra | apply bowl_example, varying_relaxed_runs; lra].
Qed.

Theorem relaxed_varying_proved : proved relaxed_varying.claim.
Proof. transfer varying_relaxed_carries. Qed.
