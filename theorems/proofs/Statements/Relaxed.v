(* Printed from theorems/relaxed.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim Statements.DecayDoubling Statements.DecayLargeTheta Statements.DecayOptimal
  Statements.DecaySmallTheta Statements.DecaySmallThetaBestP Statements.Doubling Statements.FixedStep
  Statements.FixedStepComplexity Statements.KeyRecursion Statements.Quadratic Statements.QuadraticTuned
  Statements.Stairs.

(** Relaxed steps. Remark after Proposition 1. *)
Module relaxed_recursion.
  Definition carrying (says : AboutMethod) : Claim :=
    given (P : Problem) (theta c : R);
    assume growth P theta c;
    assume 0 < theta <= 1;
    given t : R; assume 0 < t;
    given G : R; assume bounded_by P G;
    assume t <= 1;
    needs 2 - t <> 0 /\ 0 <= t / (2 - t);
    says P (relaxed_step P t) theta (t * c) (G * sqrt (t / (2 - t))).
  Definition claim : Claim :=
    carrying key_recursion.says.
End relaxed_recursion.

(** Relaxed steps, with the theorems carried over. Remark after Proposition 1. *)
Module relaxed_transfer.
  Definition carrying (says : AboutMethod) : Claim :=
    given (P : Problem) (theta c : R);
    assume growth P theta c;
    assume 0 < theta <= 1;
    given t : R; assume 0 < t;
    given G : R; assume bounded_by P G;
    assume t <= 1;
    needs 2 - t <> 0 /\ 0 <= t / (2 - t);
    says P (relaxed_step P t) theta (t * c) (G * sqrt (t / (2 - t))).
  Definition claim : Claim :=
    carrying fixed_bounded.says
    also carrying fixed_linear_small_theta.says
    also carrying fixed_linear_large_theta.says
    also carrying fixed_complexity_small_theta.says
    also carrying fixed_complexity_large_theta.says
    also carrying stairs_accuracy.says
    also carrying doubling_accuracy.says
    also carrying decay_optimal_large_theta.says
    also carrying decay_optimal_complexity.says
    also carrying decay_optimal_small_theta.says
    also carrying decay_doubling.says
    also carrying decay_small_theta_corrected.says
    also carrying decay_small_theta_best_p_corrected.says
    also carrying decay_large_theta.says
    also carrying quadratic_harmonic.says
    also carrying quadratic_strongly_convex.says
    also carrying quadratic_tuned.says.
End relaxed_transfer.

(** Relaxed steps, with a t that varies. Remark after Proposition 1. *)
Module relaxed_varying.
  Definition carrying (says : AboutMethod) : Claim :=
    given (P : Problem) (theta c : R);
    assume growth P theta c;
    assume 0 < theta <= 1;
    given t : R; assume 0 < t;
    given G : R; assume bounded_by P G;
    assume t <= 1;
    says P (varying_relaxed_step P t) theta (t * c) G.
  Definition claim : Claim :=
    carrying key_recursion.says.
End relaxed_varying.
