(** Goffin's condition number, and Lemma 1: normalized steps obey the key recursion with theta = 1, c = mu, G = 1. *)
From HEB Require Export Results.FixedStep Results.FixedStepComplexity Results.Doubling Results.DecayLargeTheta
  Statements.Normalized.

Section Goffin.
Variable P : Problem.
Notation C := (feasible P).
Notation h := (objective P).
Notation X := (solution P).

(** * One cosine *)

Section Cosine.
Variables x g y : P.
Hypotheses (Cx : C x) (outside : ~ X x) (sub : subgradient h x g) (nearest : projection X x y).

Lemma nearest_distance : ‖x ⊖ y‖ = distance P x.
Proof. symmetry. now apply distance_to_projection. Qed.

Lemma gap_le_inner : gap P x <= ⟨g, x ⊖ y⟩.
Proof. unfold gap. rewrite (optimum_at P y) by apply nearest. now apply subgradient_gain. Qed.

(** The cosine is defined: outside X, no subgradient is zero. *)
Lemma subgradient_nonzero : 0 < ‖g‖.
Proof.
  destruct (norm_nonneg g) as [| zero]; [easy |]. destruct outside. split; [easy |]. intros z _.
  generalize (subgradient_fall h 0 x g z sub). lra.
Qed.

Lemma cosine_product : cosine P g (x ⊖ y) * (‖g‖ * distance P x) = ⟨g, x ⊖ y⟩.
Proof.
  generalize subgradient_nonzero (distance_pos P x outside). intros.
  unfold cosine. rewrite nearest_distance. field. lra.
Qed.

Theorem cosine_range : 0 <= cosine P g (x ⊖ y) <= 1.
Proof.
  assert (0 < ‖g‖ * distance P x) by auto using Rmult_lt_0_compat, subgradient_nonzero, distance_pos.
  generalize cosine_product gap_le_inner (gap_nonneg P x Cx) (cauchy_schwarz g (x ⊖ y)). rewrite nearest_distance.
  intros. split; apply Rmult_le_reg_r with (‖g‖ * distance P x); lra.
Qed.

Theorem cosine_of_sharp c G : standing_assumptions P 1 c G -> c / G <= cosine P g (x ⊖ y).
Proof.
  intros [(_ & _ & grows) [G_pos bounded]]. specialize (grows x Cx). rewrite sharp_power in grows.
  assert (slope : c <= cosine P g (x ⊖ y) * ‖g‖).
  { apply Rmult_le_reg_r with (distance P x); [now apply distance_pos |].
    generalize cosine_product gap_le_inner. lra. }
  assert (steepest : c <= cosine P g (x ⊖ y) * G) by (generalize cosine_range (bounded x g Cx sub); nra).
  scale steepest (/ G). rearrange steepest.
Qed.

End Cosine.

(** * Their infimum *)

Let cosines_above mu := forall x g y,
  C x -> ~ X x -> subgradient h x g -> projection X x y -> mu <= cosine P g (x ⊖ y).

Lemma condition_number_glb mu x : C x -> ~ X x -> cosines_above mu ->
  mu <= condition_number P /\ cosines_above (condition_number P).
Proof.
  intros Cx outside above. unfold condition_number. set (cosines := fun r : R => _).
  destruct (objective_subdifferentiable P x Cx) as [g sub], (nearest_solution_exists P x) as [y nearest].
  destruct (infimum_glb cosines mu) as [greatest lower].
  - eexists. now exists x, g, y.
  - intros r (x' & g' & y' & ? & ? & ? & ? & ->). now apply above.
  - split; [easy |]. intros x' g' y' ? ? ? ?. apply lower. now exists x', g', y'.
Qed.

Lemma cosines_nonneg : cosines_above 0.
Proof. intros x g y ? ? ? ?. now apply cosine_range. Qed.

Theorem condition_number_range x : C x -> ~ X x -> 0 <= condition_number P <= 1.
Proof.
  intros Cx outside. destruct (condition_number_glb 0 x Cx outside cosines_nonneg) as [nonneg lower].
  destruct (objective_subdifferentiable P x Cx) as [g sub], (nearest_solution_exists P x) as [y nearest].
  generalize (lower x g y Cx outside sub nearest) (cosine_range x g y Cx outside sub nearest). lra.
Qed.

Theorem condition_number_of_sharp c G x : standing_assumptions P 1 c G -> C x -> ~ X x -> c / G <= condition_number P.
Proof.
  intros standing Cx outside. apply (condition_number_glb _ x Cx outside).
  intros x' g y ? ? ? ?. now apply cosine_of_sharp.
Qed.

(** * The recursion *)

Lemma normalized_obeys_cosines mu : 0 < mu -> cosines_above mu -> obeys P (normalized_step P) 1 mu 1.
Proof.
  intros mu_pos above. do 3 (split; [lra |]). intros alpha x x' alpha_pos Cx (g & sub & stepped).
  rewrite error_power, sharp_power by lra. destruct stepped as [[zero ->] | [nonzero stepped]].
  - (* A zero subgradient occurs only at a solution. *)
    assert (Xx : X x). { apply NNPP. intro outside. generalize (subgradient_nonzero x g Cx outside sub). lra. }
    apply distance_zero in Xx. rewrite Xx. split; [easy | nra].
  - split; [apply stepped |]. destruct (nearest_solution_exists P x) as [y nearest].
    assert (g_pos : 0 < ‖g‖) by (generalize (norm_nonneg g); lra).
    assert (gain : mu * distance P x <= ⟨/ ‖g‖ · g, x ⊖ y⟩).
    { rewrite inner_times. destruct (classic (X x)) as [->%distance_zero | outside].
      - rewrite Rmult_0_r. apply Rmult_le_pos; [nonnegative |].
        generalize (gap_nonneg P x Cx) (gap_le_inner x g y sub nearest). lra.
      - rewrite <- cosine_product by easy. assert (d_pos := distance_pos P x outside).
        specialize (above x g y Cx outside sub nearest). scale above (distance P x). rearrange above. }
    scale gain alpha. destruct (proj1 nearest) as [Cy _]. unfold error at 2.
    generalize (error_le P x' y (proj1 nearest)) (step_along_distance P _ alpha x x' y stepped Cy).
    rewrite norm_times, Rinv_l, (nearest_distance x y nearest) by (easy || nonnegative). lra.
Qed.

(** Lemma 1, for the condition number or any positive lower bound on it. It needs no growth and no G. *)
Theorem normalized_obeys mu : 0 < mu <= condition_number P -> obeys P (normalized_step P) 1 mu 1.
Proof.
  intros [mu_pos below]. apply normalized_obeys_cosines; [easy |]. intros x g y Cx outside sub nearest.
  apply Rle_trans with (1 := below). now apply (condition_number_glb 0 x Cx outside cosines_nonneg).
Qed.

Theorem normalized_obeys_sharp c G : standing_assumptions P 1 c G -> obeys P (normalized_step P) 1 (c / G) 1.
Proof.
  intros standing. apply normalized_obeys_cosines.
  - destruct standing as [(_ & ? & _) [? _]]. positive.
  - intros x g y ? ? ? ?. now apply cosine_of_sharp.
Qed.

End Goffin.

(** * The printed statements *)

Lemma normalized_carries says : general says 1 -> proved (normalized_recursion.carrying says).
Proof.
  intros is_general. pose proof is_general as [_ sense].
  three_readings.
  1, 2: defined; subst; now apply (general_sound is_general), normalized_obeys_sharp.
  exists (bowl _ _ _ (bowl_valid 1 (1 / 100) ltac:(lra) ltac:(lra))), 1, (1 / 100).
  pick 1; met; [apply bowl_growth | apply bowl_bounded_by; lra |].
  apply (sensible_met sense); [lra | lra | apply bowl_example, normalized_runs; lra].
Qed.

Theorem normalized_recursion_proved : proved normalized_recursion.claim.
Proof. transfer normalized_carries. Qed.

Theorem normalized_transfer_proved : proved normalized_transfer.claim.
Proof. transfer normalized_carries. Qed.

Theorem normalized_condition_number_proved : proved normalized_condition_number.claim.
Proof.
  three_readings; [| | meet_at_a_point]; intros P theta c G ? ? -> x ? g ? y ? apart;
    assert (~ solution P x) by (rewrite distance_zero; lra);
    assert (0 < ‖g‖) by (eapply subgradient_nonzero; eassumption); [| defined].
  rewrite <- (cosine_product P x g y) by easy. split.
  - assert (0 < ‖g‖ * distance P x) by positive. assert (cosine P g (x ⊖ y) <= 1) by now apply cosine_range. nra.
  - replace (_ / (‖g‖ * distance P x)) with (cosine P g (x ⊖ y)) by (field; lra). now apply cosine_of_sharp.
Qed.

Theorem normalized_goffin_proved : proved normalized_goffin.claim.
Proof.
  three_readings.
  - intros P alpha ? x g y nearest [start steps] k k_pos steep. specialize (nearest k k_pos).
    assert (Cx : feasible P (x k)) by (destruct k_pos; [easy | now apply steps]).
    destruct (steps k k_pos) as [sub stepped]. destruct (Rlt_dec 0 (‖g k‖)); [| easy].
    apply Rle_trans with (1 := error_le P _ _ (proj1 nearest)).
    apply Rle_trans with (1 := step_along_distance P _ _ _ _ (y k) stepped (proj1 (proj1 nearest))).
    rewrite (nearest_distance P _ _ nearest). unfold error. destruct (Rlt_dec 0 (distance P (x k))).
    + apply Req_le. field. lra.
    + replace (distance P (x k)) with 0 by (generalize (distance_nonneg P (x k)); lra).
      assert (inward := Rle_trans _ _ _ (gap_nonneg P _ Cx) (gap_le_inner P _ _ _ sub nearest)).
      scale inward (2 * alpha / ‖g k‖). rearrange inward.
  - defined.
  - set (K := bowl _ _ _ (bowl_valid 1 1 ltac:(lra) ltac:(lra))).
    set (size := fun z : K => if Rlt_dec 0 (@norm K (slope K z)) then 1 / @norm K (slope K z) else 1).
    set (x := follow K (fun _ z => move K (slope K z) (size z) z) (fun _ => 1) 1).
    exists K, 1. split; [lra |]. exists x, (fun k => slope K (x k)). split; [apply bowl_outside, R1_neq_R0 |].
    exists (fun _ => 0). split; [intros; apply bowl_nearest |]. split.
    + split; [split; unfold x; simpl; lra |].
      intros [| k] k_pos; [lia |]. split; [apply (tangent_subgradient (slope_tangent K)) | apply move_along].
    + exists 1%nat. repeat split; [easy |]. change (0 < @norm line (bowl_slope 1 1 1)).
      rewrite bowl_slope_at_1, line_norm by lra. by_cases; lra.
Qed.
