(** Theorem 1: a constant step. *)
From HEB Require Export Results.KeyRecursion Sequences.FixedStep Statements.FixedStep.

Lemma fixed_bounded_general : general fixed_bounded.says 1.
Proof.
  general P theta c G.
  - intros _ alpha ? x ? k ?. to_sequence e. rewrite Rpow_mult_distr. apply (fixed_bounded theta c G alpha e); routine.
  - defined.
  - pick 1; pick_run; pick_check; met.
Qed.
#[export] Hint Resolve fixed_bounded_general : carried.

Theorem fixed_bounded_proved : proved fixed_bounded.claim.
Proof. exact (plain fixed_bounded_general). Qed.

Lemma fixed_linear_small_theta_general : general fixed_linear_small_theta.says (1 / 2).
Proof.
  general P theta c G.
  - intros ? alpha ? x ?. do 2 (split; [apply q_1_range; routine |]). intros ? k ?. to_sequence e.
    eapply Rle_trans; [apply (fixed_linear_small_theta theta c G alpha e); routine | unfold e; lra].
  - defined. apply power_defined_nonneg; [apply q_1_range |]; routine.
  - pick 1; pick_run; pick_check; met.
Qed.
#[export] Hint Resolve fixed_linear_small_theta_general : carried.

Theorem fixed_linear_small_theta_proved : proved fixed_linear_small_theta.claim.
Proof. exact (plain fixed_linear_small_theta_general). Qed.

Lemma fixed_linear_large_theta_general : general fixed_linear_large_theta.says 1.
Proof.
  general P theta c G.
  - intros ? alpha ? x. rewrite Rpow_mult_distr. intros ?.
    do 2 (split; [apply (q_2_range theta c G alpha (fun k => error P (x k))); routine |]). intros ? k ?. to_sequence e.
    apply (fixed_linear_large_theta theta c G alpha e); routine.
  - intros ? alpha ? x. rewrite Rpow_mult_distr. defined.
    apply power_defined_nonneg; [apply (q_2_range theta c G alpha (fun k => error P (x k))) |]; routine.
  - pick (1 / 100); pick_run; pick_check; met. rewrite Rmax_left by (evaluate; lra). met.
Qed.
#[export] Hint Resolve fixed_linear_large_theta_general : carried.

Theorem fixed_linear_large_theta_proved : proved fixed_linear_large_theta.claim.
Proof. exact (plain fixed_linear_large_theta_general). Qed.

Lemma fixed_linear_any_level_general : general fixed_linear_any_level.says 1.
Proof.
  general P theta c G.
  - intros ? alpha ? D ? x ? ?. rewrite Rpow_mult_distr.
    do 2 (split; [apply level_rate_range; routine |]). intros ? k ? ?. to_sequence e.
    apply (fixed_linear_any_level theta c G alpha e); try apply level_rate_range; routine.
  - defined. apply power_defined_nonneg; [apply level_rate_range |]; routine.
  - pick (1 / 100); pick 1; pick_run; pick_check; met.
Qed.

Theorem fixed_linear_any_level_proved : proved fixed_linear_any_level.claim.
Proof. exact (plain fixed_linear_any_level_general). Qed.
