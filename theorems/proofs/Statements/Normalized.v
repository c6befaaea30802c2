(* Printed from theorems/normalized.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim Statements.DecayLargeTheta Statements.Doubling Statements.FixedStep
  Statements.FixedStepComplexity Statements.KeyRecursion Statements.Stairs.

(** Normalized steps. Lemma 1. *)
Module normalized_recursion.
  Definition carrying (says : AboutMethod) : Claim :=
    given (P : Problem) (theta c : R);
    assume growth P theta c;
    assume theta = 1;
    given G : R; assume bounded_by P G;
    needs G <> 0;
    says P (normalized_step P) theta (c / G) 1.
  Definition claim : Claim :=
    carrying key_recursion.says.
End normalized_recursion.

(** Normalized steps, with the theorems carried over. Lemma 1. *)
Module normalized_transfer.
  Definition carrying (says : AboutMethod) : Claim :=
    given (P : Problem) (theta c : R);
    assume growth P theta c;
    assume theta = 1;
    given G : R; assume bounded_by P G;
    needs G <> 0;
    says P (normalized_step P) theta (c / G) 1.
  Definition claim : Claim :=
    carrying fixed_bounded.says
    also carrying fixed_linear_large_theta.says
    also carrying fixed_complexity_large_theta.says
    also carrying stairs_accuracy.says
    also carrying doubling_accuracy.says
    also carrying decay_large_theta.says.
End normalized_transfer.

(** Goffin's condition number. Remark before Lemma 1. *)
Module normalized_condition_number.
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    assume theta = 1;
    given x : P; assume feasible P x; starting x in P;
    given g : P; assume subgradient (objective P) x g;
    given y : P; assume projection (solution P) x y;
    assume 0 < distance P x;
    (conclude inner g (x ⊖ y) <= norm g * distance P x) also
    needs G <> 0;
    needs norm g * distance P x <> 0;
    conclude c / G <= inner g (x ⊖ y) / (norm g * distance P x).
End normalized_condition_number.

(** Normalized steps, under Goffin's condition alone. Lemma 1. *)
Module normalized_goffin.
  Definition claim : Claim :=
    given (P : Problem);
    given alpha : R; assume 0 < alpha;
    given x g : nat -> P; starting x 1%nat in P;
    given y : nat -> P; assume forall k, (1 <= k)%nat -> projection (solution P) (x k) (y k);
    needs (forall k, (1 <= k)%nat -> (0 < norm (g k) -> norm (g k) <> 0));
    let step (k : nat) := (if Rlt_dec 0 (norm (g k)) then alpha / norm (g k) else alpha) in
    assume run_along P g step x;
    given k : nat; assume (1 <= k)%nat;
    assume 0 < norm (g k);
    let mu (k : nat) := (if Rlt_dec 0 (distance P (x k)) then inner (g k) (x k ⊖ y k) / (norm (g k) * distance P (x k))
      else 1) in
    needs (0 < distance P (x k) -> norm (g k) * distance P (x k) <> 0);
    conclude error P (x (S k)) <= error P (x k) - 2 * alpha * mu k * distance P (x k) + alpha ^ 2.
End normalized_goffin.
