(** The three lemmas and one counterexample, which are Java code in the suite, and so are stated by hand. *)
From HEB Require Export Definitions.Claim.

(** Lemma 2, for u_n from the first n steps. [sum] counts from 1. *)
Definition polyak : Claim :=
  given (q : R) (w u : nat -> R) (n : nat);
  assume 0 < q;
  assume (1 <= n)%nat;
  assume 0 <= u 0%nat;
  assume forall k, (k < n)%nat -> 0 <= w k /\ 0 <= u (S k) <= u k - w k * u k ^^ (1 + q);
  let total := sum (fun i => w (i - 1)%nat) n in
  needs forall k, (k < n)%nat -> power_defined (u k) (1 + q);
  needs q <> 0 /\ power_defined (u 0%nat) q /\ power_defined (1 + q * u 0%nat ^^ q * total) (- (1 / q));
  conclude u n <= u 0%nat * (1 + q * u 0%nat ^^ q * total) ^^ (- (1 / q)).

(** Lemma 3, for the n terms from k0 to k = k0 + n - 1. *)
Definition step_sums : Claim :=
  given (k0 : R) (n : nat);
  assume 1 <= k0;
  assume (1 <= n)%nat;
  let total p := sum (fun i => (k0 + INR i - 1) ^^ (- p)) n in
  needs forall p i, (1 <= i)%nat -> power_defined (k0 + INR i - 1) (- p);
  (given p : R;
   assume 0 < p < 1;
   needs 1 - p <> 0 /\ power_defined (k0 + INR n) (1 - p) /\ power_defined k0 (1 - p);
   conclude ((k0 + INR n) ^^ (1 - p) - k0 ^^ (1 - p)) / (1 - p) <= total p)
  also
  needs k0 <> 0 /\ 0 < (k0 + INR n) / k0;
  conclude ln ((k0 + INR n) / k0) <= total 1.

(** Lemma 4, with the least constant that it allows. *)
Definition exp_to_poly : Claim :=
  given delta x : R;
  assume 0 < delta;
  assume 0 < x;
  needs x <> 0 /\ power_defined (delta / x) delta;
  conclude exp (- x) <= exp (- delta) * (delta / x) ^^ delta.

(** No k0 saves Theorem 7 as printed. On h = c x^4 its conditions hold for every k0, and its bound fails at every k >= 2.
    The suite tests the last line, in which the printed bound comes to 1.2 k^(-0.3). *)
Definition quartic : Claim :=
  given c : R;
  assume 0 < c <= 1 / 100;
  let theta := 1 / 4 in let G := 4 * c in let alpha := 1 / 4 in let p := 7 / 10 in
  let s := 2 * theta / (1 - 2 * theta) in
  let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
  let C2 := (s * (1 - p) / alpha) ^^ s in
  needs c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta) /\ power_defined (s * (1 - p) / alpha) s;
  conclude exists (P : Problem) (x : nat -> P),
    standing_assumptions P theta c G /\ run P (subgradient_step P) (fun k => alpha * INR k ^^ (- p)) x /\
    1 / (2 * (1 - theta)) <= p < 1 /\ error P (x 1%nat) <= C2 /\
    (forall k0, 0 <= k0 -> C1 <= C2 * (k0 + 1) ^^ (2 * p * theta - s * (1 - p))) /\
    forall k, (2 <= k)%nat ->
      Rmax C1 C2 * Rmax (INR k ^^ (- (2 * p * theta))) (INR k ^^ (- (s * (1 - p)))) < error P (x k).
