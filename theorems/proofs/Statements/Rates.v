(* Printed from theorems/rates.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim.

(** The rate of DS-SG, θ = 1. Table 1. *)
Module rate_stairs_sharp.
  Definition says : AboutMethod := fun P method theta c G =>
    assume theta = 1;
    given beta : R;
    given omega : R; assume 0 < omega;
    given epsilon : R; assume 0 < epsilon;
    given x : nat -> P; starting x 1%nat in P;
    assume error P (x 1%nat) <= omega;
    assume epsilon < omega;
    assume 1 < beta;
    let kappa := G / c in
    let r := theta / (1 - theta) in
    needs (theta < 1 -> c <> 0) /\ (theta < 1 -> 1 - theta <> 0) /\
      (theta < 1 -> power_defined (kappa ^ 2 / 4) (- r)) /\ (theta < 1 -> power_defined theta (- 2 * theta)) /\
      (theta < 1 -> power_defined kappa (- 4 * theta)) /\ (theta < 1 -> power_defined omega (2 - 2 * theta)) /\
      (~ theta < 1 -> c <> 0);
    assume (theta < 1 -> Rmax ((kappa ^ 2 / 4) ^^ (- r) * omega / 2) (theta ^^ (- 2 * theta) * kappa ^^ (- 4 * theta) *
      omega ^^ (2 - 2 * theta)) <= beta) /\ (~ theta < 1 -> 2 <= kappa);
    let N := ln (omega / epsilon) / ln beta in
    let M := ceil N in
    needs epsilon <> 0 /\ 0 < omega / epsilon /\ 0 < beta /\ ln beta <> 0;
    let stairs := natural M in
    let gamma := 1 / (2 * theta) in
    needs c <> 0 /\ 2 * theta <> 0 /\ power_defined beta gamma /\ 0 < 2 * beta /\ theta <> 0 /\
      power_defined omega (1 - 1 / theta) /\
      (forall m, (1 <= m)%nat -> power_defined beta ((INR m - 1) * (1 / theta - 1)));
    let length (m : nat) := ceil (theta * kappa ^ 2 * beta ^^ gamma * ln (2 * beta) * omega ^^ (1 - 1 / theta) * beta
      ^^ ((INR m - 1) * (1 / theta - 1))) in
    needs G ^ 2 <> 0 /\ (forall m, (1 <= m)%nat -> power_defined beta (- INR m)) /\
      (forall m, (1 <= m)%nat -> power_defined (omega * beta ^^ (- INR m) / 2) gamma);
    let step (m i : nat) := 2 * c / G ^ 2 * (omega * beta ^^ (- INR m) / 2) ^^ gamma in
    assume run P method (staged length step stairs) x;
    given m : nat; assume (1 <= m <= stairs)%nat;
    let k := stage_end length m in
    let B := sqrt beta * kappa ^ 2 * ln (2 * beta) + 1 in
    needs 0 <= beta /\ B <> 0 /\ power_defined beta ((1 - INR k) / B);
    conclude error P (x k) <= omega * beta ^^ ((1 - INR k) / B).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End rate_stairs_sharp.

(** The rate of DS-SG, θ < 1. Table 1. *)
Module rate_stairs_holder.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 1 / 2 <= theta < 1;
    given beta : R;
    given omega : R; assume 0 < omega;
    given epsilon : R; assume 0 < epsilon;
    given x : nat -> P; starting x 1%nat in P;
    assume error P (x 1%nat) <= omega;
    assume epsilon < omega;
    assume 1 < beta;
    let kappa := G / c in
    let r := theta / (1 - theta) in
    needs (theta < 1 -> c <> 0) /\ (theta < 1 -> 1 - theta <> 0) /\
      (theta < 1 -> power_defined (kappa ^ 2 / 4) (- r)) /\ (theta < 1 -> power_defined theta (- 2 * theta)) /\
      (theta < 1 -> power_defined kappa (- 4 * theta)) /\ (theta < 1 -> power_defined omega (2 - 2 * theta)) /\
      (~ theta < 1 -> c <> 0);
    assume (theta < 1 -> Rmax ((kappa ^ 2 / 4) ^^ (- r) * omega / 2) (theta ^^ (- 2 * theta) * kappa ^^ (- 4 * theta) *
      omega ^^ (2 - 2 * theta)) <= beta) /\ (~ theta < 1 -> 2 <= kappa);
    let N := ln (omega / epsilon) / ln beta in
    let M := ceil N in
    needs epsilon <> 0 /\ 0 < omega / epsilon /\ 0 < beta /\ ln beta <> 0;
    let stairs := natural M in
    let gamma := 1 / (2 * theta) in
    needs c <> 0 /\ 2 * theta <> 0 /\ power_defined beta gamma /\ 0 < 2 * beta /\ theta <> 0 /\
      power_defined omega (1 - 1 / theta) /\
      (forall m, (1 <= m)%nat -> power_defined beta ((INR m - 1) * (1 / theta - 1)));
    let length (m : nat) := ceil (theta * kappa ^ 2 * beta ^^ gamma * ln (2 * beta) * omega ^^ (1 - 1 / theta) * beta
      ^^ ((INR m - 1) * (1 / theta - 1))) in
    needs G ^ 2 <> 0 /\ (forall m, (1 <= m)%nat -> power_defined beta (- INR m)) /\
      (forall m, (1 <= m)%nat -> power_defined (omega * beta ^^ (- INR m) / 2) gamma);
    let step (m i : nat) := 2 * c / G ^ 2 * (omega * beta ^^ (- INR m) / 2) ^^ gamma in
    assume run P method (staged length step stairs) x;
    given m : nat; assume (1 <= m <= stairs)%nat;
    let k := stage_end length m in
    let B := (theta * beta ^^ gamma * kappa ^ 2 * ln (2 * beta) + (beta * omega) ^^ (1 / r)) / (beta ^^ (1 / r) - 1) in
    needs 1 - theta <> 0 /\ r <> 0 /\ power_defined (beta * omega) (1 / r) /\ power_defined beta (1 / r) /\
      beta ^^ (1 / r) - 1 <> 0 /\ INR k <> 0 /\ power_defined (B / INR k) r;
    conclude error P (x k) <= (B / INR k) ^^ r.
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End rate_stairs_holder.

(** The rate of DS2-SG, θ = 1. Table 1. *)
Module rate_doubling_sharp.
  Definition says : AboutMethod := fun P method theta c G =>
    assume theta = 1;
    given beta : R;
    given omega : R; assume 0 < omega;
    given epsilon : R; assume 0 < epsilon;
    given c1 : R; assume 0 < c1;
    given x : nat -> P; starting x 1%nat in P;
    assume covers P omega;
    assume epsilon < omega;
    assume 1 < beta;
    let kappa1 := G / c1 in
    let r := theta / (1 - theta) in
    needs (theta < 1 -> c1 <> 0) /\ (theta < 1 -> 1 - theta <> 0) /\
      (theta < 1 -> power_defined (kappa1 ^ 2 / 4) (- r)) /\ (theta < 1 -> power_defined theta (- 2 * theta)) /\
      (theta < 1 -> power_defined kappa1 (- 4 * theta)) /\ (theta < 1 -> power_defined omega (2 - 2 * theta)) /\
      (~ theta < 1 -> c1 <> 0);
    assume (theta < 1 -> Rmax ((kappa1 ^ 2 / 4) ^^ (- r) * omega / 2) (theta ^^ (- 2 * theta) * kappa1 ^^ (- 4 * theta)
      * omega ^^ (2 - 2 * theta)) <= beta) /\ (~ theta < 1 -> 2 <= kappa1);
    let L := Rmax 0 (ceil (ln (c1 / c) / ln 2)) + 1 in
    needs c <> 0 /\ 0 < c1 / c /\ ln 2 <> 0;
    let rounds := natural L in
    let N := ln (omega / epsilon) / ln beta in
    let M := ceil N in
    needs epsilon <> 0 /\ 0 < omega / epsilon /\ 0 < beta /\ ln beta <> 0;
    let stairs := natural M in
    let guess (l : nat) := c1 / 2 ^^ (INR l - 1) in
    let gamma := 1 / (2 * theta) in
    needs (forall l, (1 <= l)%nat -> 2 ^^ (INR l - 1) <> 0) /\ (forall l, (1 <= l)%nat -> guess l <> 0) /\
      2 * theta <> 0 /\ power_defined beta gamma /\ 0 < 2 * beta /\ theta <> 0 /\
      power_defined omega (1 - 1 / theta) /\
      (forall m, (1 <= m)%nat -> power_defined beta ((INR m - 1) * (1 / theta - 1)));
    let length (l m : nat) := ceil (theta * (G / guess l) ^ 2 * beta ^^ gamma * ln (2 * beta) * omega ^^ (1 - 1 /
      theta) * beta ^^ ((INR m - 1) * (1 / theta - 1))) in
    needs G ^ 2 <> 0 /\ (forall m, (1 <= m)%nat -> power_defined beta (- INR m)) /\
      (forall m, (1 <= m)%nat -> power_defined (omega * beta ^^ (- INR m) / 2) gamma);
    let step (l m i : nat) := 2 * guess l / G ^ 2 * (omega * beta ^^ (- INR m) / 2) ^^ gamma in
    assume run P method (staged (in_rounds stairs length) (in_rounds stairs step) (rounds * stairs)) x;
    given l : nat; assume (1 <= l <= rounds)%nat;
    assume L <= INR l;
    let k := stage_end (in_rounds stairs length) (l * stairs) in
    let kappa := G / c in
    let B := 16 / 3 * sqrt beta * Rmax kappa kappa1 ^ 2 * ln (2 * beta) + L in
    needs 0 <= beta /\ c1 <> 0 /\ B <> 0 /\ power_defined beta ((1 - INR k) / B);
    conclude error P (x k) <= omega * beta ^^ ((1 - INR k) / B).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End rate_doubling_sharp.

(** The rate of DS2-SG, θ < 1. Table 1. *)
Module rate_doubling_holder.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 1 / 2 <= theta < 1;
    given beta : R;
    given omega : R; assume 0 < omega;
    given epsilon : R; assume 0 < epsilon;
    given c1 : R; assume 0 < c1;
    given x : nat -> P; starting x 1%nat in P;
    assume covers P omega;
    assume epsilon < omega;
    assume 1 < beta;
    let kappa1 := G / c1 in
    let r := theta / (1 - theta) in
    needs (theta < 1 -> c1 <> 0) /\ (theta < 1 -> 1 - theta <> 0) /\
      (theta < 1 -> power_defined (kappa1 ^ 2 / 4) (- r)) /\ (theta < 1 -> power_defined theta (- 2 * theta)) /\
      (theta < 1 -> power_defined kappa1 (- 4 * theta)) /\ (theta < 1 -> power_defined omega (2 - 2 * theta)) /\
      (~ theta < 1 -> c1 <> 0);
    assume (theta < 1 -> Rmax ((kappa1 ^ 2 / 4) ^^ (- r) * omega / 2) (theta ^^ (- 2 * theta) * kappa1 ^^ (- 4 * theta)
      * omega ^^ (2 - 2 * theta)) <= beta) /\ (~ theta < 1 -> 2 <= kappa1);
    let L := Rmax 0 (ceil (ln (c1 / c) / ln 2)) + 1 in
    needs c <> 0 /\ 0 < c1 / c /\ ln 2 <> 0;
    let rounds := natural L in
    let N := ln (omega / epsilon) / ln beta in
    let M := ceil N in
    needs epsilon <> 0 /\ 0 < omega / epsilon /\ 0 < beta /\ ln beta <> 0;
    let stairs := natural M in
    let guess (l : nat) := c1 / 2 ^^ (INR l - 1) in
    let gamma := 1 / (2 * theta) in
    needs (forall l, (1 <= l)%nat -> 2 ^^ (INR l - 1) <> 0) /\ (forall l, (1 <= l)%nat -> guess l <> 0) /\
      2 * theta <> 0 /\ power_defined beta gamma /\ 0 < 2 * beta /\ theta <> 0 /\
      power_defined omega (1 - 1 / theta) /\
      (forall m, (1 <= m)%nat -> power_defined beta ((INR m - 1) * (1 / theta - 1)));
    let length (l m : nat) := ceil (theta * (G / guess l) ^ 2 * beta ^^ gamma * ln (2 * beta) * omega ^^ (1 - 1 /
      theta) * beta ^^ ((INR m - 1) * (1 / theta - 1))) in
    needs G ^ 2 <> 0 /\ (forall m, (1 <= m)%nat -> power_defined beta (- INR m)) /\
      (forall m, (1 <= m)%nat -> power_defined (omega * beta ^^ (- INR m) / 2) gamma);
    let step (l m i : nat) := 2 * guess l / G ^ 2 * (omega * beta ^^ (- INR m) / 2) ^^ gamma in
    assume run P method (staged (in_rounds stairs length) (in_rounds stairs step) (rounds * stairs)) x;
    given l : nat; assume (1 <= l <= rounds)%nat;
    assume L <= INR l;
    let k := stage_end (in_rounds stairs length) (l * stairs) in
    let kappa := G / c in
    let B := (16 / 3 * theta * beta ^^ gamma * Rmax kappa kappa1 ^ 2 * ln (2 * beta) + L * (beta * omega) ^^ (1 / r)) /
      (beta ^^ (1 / r) - 1) in
    needs c1 <> 0 /\ 1 - theta <> 0 /\ r <> 0 /\ power_defined (beta * omega) (1 / r) /\ power_defined beta (1 / r) /\
      beta ^^ (1 / r) - 1 <> 0 /\ INR k <> 0 /\ power_defined (B / INR k) r;
    conclude error P (x k) <= (B / INR k) ^^ r.
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End rate_doubling_holder.
