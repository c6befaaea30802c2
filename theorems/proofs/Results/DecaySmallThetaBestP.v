(** Corollary 1: the best decay for theta < 1/2. *)
From HEB Require Export Results.DecaySmallTheta Sequences.DecaySmallThetaBestP Statements.DecaySmallThetaBestP.

Ltac meet_best_p := pick (1 / 100); pick_run; pick_check; met; small_C_1.

Lemma decay_small_theta_best_p_corrected_general : general decay_small_theta_best_p_corrected.says (1 / 4).
Proof.
  general P theta c G.
  - intros ? alpha ? x. rewrite Rpow_mult_distr. intros. to_sequence e.
    apply (decay_small_theta_best_p_corrected theta c G alpha e); routine.
  - defined.
  - meet_best_p.
Qed.
#[export] Hint Resolve decay_small_theta_best_p_corrected_general : carried.

Theorem decay_small_theta_best_p_corrected_proved : proved decay_small_theta_best_p_corrected.claim.
Proof. exact (plain decay_small_theta_best_p_corrected_general). Qed.

Theorem decay_small_theta_best_p_printed_disproved : disproved decay_small_theta_best_p_printed.claim.
Proof.
  split; [| apply (@plain_sensible decay_small_theta_best_p_printed.says (1 / 4))].
  - intros claim. destruct decay_small_theta_best_p_counterexample as (P & x & [grows bounded] & ? & ? & ? & less).
    generalize (claim P _ _ _ grows bounded ltac:(lra) (3 / 10) ltac:(lra) x). cbn [holds].
    rewrite Rpow_mult_distr. intros bound. apply (Rlt_not_le _ _ less), bound; routine.
  - sensible P theta c G; [defined | meet_best_p].
Qed.

Lemma decay_small_theta_best_p_any_alpha_general : general decay_small_theta_best_p_any_alpha.says (1 / 4).
Proof.
  general P theta c G.
  - intros ? alpha ? x. rewrite Rpow_mult_distr. intros. to_sequence e.
    apply (decay_small_theta_best_p_any_alpha theta c G alpha e); routine.
  - defined.
  - meet_best_p.
Qed.

Theorem decay_small_theta_best_p_any_alpha_proved : proved decay_small_theta_best_p_any_alpha.claim.
Proof. exact (plain decay_small_theta_best_p_any_alpha_general). Qed.
