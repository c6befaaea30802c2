(** Theorem 7: decaying steps for theta < 1/2. *)
From HEB Require Export Results.KeyRecursion Sequences.DecaySmallTheta Counterexamples.DecaySmallTheta
  Statements.DecaySmallTheta.

(** The condition on C_1, for theta = 1/4. *)
Ltac small_C_1 :=
  evaluate;
  lazymatch goal with |- context [2 ^^ ?y] => generalize (power_le_exponent 2 y 2) end; rewrite power_2; lra.

Ltac meet_small_theta := pick (1 / 100); pick (2 / 3); pick_run; pick_check; met; small_C_1.

Lemma decay_small_theta_corrected_general : general decay_small_theta_corrected.says (1 / 4).
Proof.
  general P theta c G.
  - intros ? alpha ? p x. rewrite Rpow_mult_distr, minus_twice, Ropp_mult_distr_l_reverse. intros. to_sequence e.
    apply (decay_small_theta_corrected theta c G alpha p e); routine.
  - defined.
  - meet_small_theta.
Qed.
#[export] Hint Resolve decay_small_theta_corrected_general : carried.

Theorem decay_small_theta_corrected_proved : proved decay_small_theta_corrected.claim.
Proof. exact (plain decay_small_theta_corrected_general). Qed.

Theorem decay_small_theta_printed_disproved : disproved decay_small_theta_printed.claim.
Proof.
  split; [| apply (@plain_sensible decay_small_theta_printed.says (1 / 4))].
  - intros claim. destruct decay_small_theta_counterexample as (P & x & [grows bounded] & ? & ? & ? & ? & less).
    generalize (claim P _ _ _ grows bounded ltac:(lra) (1 / 4) ltac:(lra) (7 / 10) x). cbn [holds].
    rewrite Rpow_mult_distr, minus_twice, Ropp_mult_distr_l_reverse. intros bound.
    apply (Rlt_not_le _ _ less), bound; routine.
  - sensible P theta c G; [defined | meet_small_theta].
Qed.

Lemma decay_small_theta_any_alpha_general : general decay_small_theta_any_alpha.says (1 / 4).
Proof.
  general P theta c G.
  - intros ? alpha ? p x. rewrite Rpow_mult_distr, Ropp_mult_distr_l_reverse. intros. to_sequence e.
    apply (decay_small_theta_any_alpha theta c G alpha p e); routine.
  - defined.
  - meet_small_theta.
Qed.

Theorem decay_small_theta_any_alpha_proved : proved decay_small_theta_any_alpha.claim.
Proof. exact (plain decay_small_theta_any_alpha_general). Qed.

Lemma decay_small_theta_any_k0_general : general decay_small_theta_any_k0.says (1 / 4).
Proof.
  general P theta c G.
  - intros ? alpha ? p k0 x. rewrite Rpow_mult_distr, minus_twice, Ropp_mult_distr_l_reverse.
    intros ? ? _ _ start ? k ? _. to_sequence e.
    eapply Rle_trans; [apply (decay_small_theta_any_alpha theta c G alpha p e); routine |].
    rewrite Rmax_right by apply (Rle_trans _ _ _ start), Rmax_r.
    apply Rmult_le_compat_l, Rmax_r. apply Rle_trans with (2 := Rmax_r _ _), power_nonneg.
  - defined.
  - pick (1 / 100); pick (2 / 3); pick 0; pick_run; pick_check; met; small_C_1.
Qed.

Theorem decay_small_theta_any_k0_proved : proved decay_small_theta_any_k0.claim.
Proof. exact (plain decay_small_theta_any_k0_general). Qed.

Theorem decay_small_theta_never_recovers_proved : proved decay_small_theta_never_recovers.claim.
Proof.
  three_readings; [| defined | exists (1 / 100); lra]. intros c c_range.
  destruct (quartic_steps c c_range) as (P & x & u & ? & ? & errors & first & steps). exists P, x.
  replace (2 * (1 / 4) / (1 - 2 * (1 / 4))) with 1 by field. rewrite power_1_r, errors, first by lra.
  set (C1 := 2 ^^ _ * _). assert (small : C1 <= 1).
  { apply Rle_trans with (2 := quartic_C_1 (1 / 4) (7 / 10) ltac:(lra) ltac:(lra)).
    apply Rmult_le_compat_l, Rplus_le_compat; [nonnegative | | nra].
    replace (1 / 4 * (4 * c) ^ 2 / c) with (4 * c) by (field; lra). apply power_le; lra. }
  do 2 (split; [easy |]). do 2 (split; [lra |]). split.
  - intros k0 ?. generalize (power_le_exponent (k0 + 1) 0 (2 * (7 / 10) * (1 / 4) - 1 * (1 - 7 / 10))).
    rewrite power_0_r. lra.
  - intros k Hk. assert (1 <= INR k) by (apply INR_ge_1; lia).
    rewrite errors, (Rmax_right C1), Rmax_right by (try apply power_le_exponent; lra).
    replace (1 * (1 - 7 / 10)) with (3 / 10) by lra. generalize (quartic_above c u c_range first steps k Hk). lra.
Qed.
