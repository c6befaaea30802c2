(* Printed from the pages by theorems/proofs/print. Do not edit. *)
(* Each statement has its proof. Once that is checked, the marks become checked.txt. *)

Require HEB.Statements.KeyRecursion HEB.Results.KeyRecursion.
(* mark key-recursion proved e588fae617d6e46a1cb75a3c1a42893a906e8522f70fd9579c9d096fec887d3e proofs/Results/KeyRecursion.v *)
Definition key_recursion :
  HEB.Definitions.Claim.proved HEB.Statements.KeyRecursion.key_recursion.claim :=
  HEB.Results.KeyRecursion.key_recursion_proved.
(* mark key-recursion.value proved 6d293dba07e29bbc95b915ab6794ce6d13569f18a3614d2a200ad5d04010de74 proofs/Results/KeyRecursion.v *)
Definition key_recursion_value :
  HEB.Definitions.Claim.proved HEB.Statements.KeyRecursion.key_recursion_value.claim :=
  HEB.Results.KeyRecursion.key_recursion_value_proved.

Require HEB.Statements.FixedStep HEB.Results.FixedStep.
(* mark fixed.bounded proved 8f1462e7c0b753111ff6c86677ff330517219d86e0fc6b9282cec09880297208 proofs/Results/FixedStep.v *)
Definition fixed_bounded :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStep.fixed_bounded.claim :=
  HEB.Results.FixedStep.fixed_bounded_proved.
(* mark fixed.linear-small-theta proved 3e5187b1b55489c92aad34bfac5da80f2b9b508f1899065fa263d51737579140 proofs/Results/FixedStep.v *)
Definition fixed_linear_small_theta :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStep.fixed_linear_small_theta.claim :=
  HEB.Results.FixedStep.fixed_linear_small_theta_proved.
(* mark fixed.linear-large-theta proved 647762bce7aa18a78b89f66dbdcba934586000e1eaae68c16b39f614917114b6 proofs/Results/FixedStep.v *)
Definition fixed_linear_large_theta :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStep.fixed_linear_large_theta.claim :=
  HEB.Results.FixedStep.fixed_linear_large_theta_proved.
(* mark fixed.linear-any-level proved c445d954de0d549b0486530dd1bb9a461156f10dcb7248d62321abc0117bea67 proofs/Results/FixedStep.v *)
Definition fixed_linear_any_level :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStep.fixed_linear_any_level.claim :=
  HEB.Results.FixedStep.fixed_linear_any_level_proved.

Require HEB.Statements.FixedStepComplexity HEB.Results.FixedStepComplexity.
(* mark fixed.complexity-small-theta proved 4e006f81aab80a707ac4cb599003c99b9ff033e14c4488fc8b77ef441658072b proofs/Results/FixedStepComplexity.v *)
Definition fixed_complexity_small_theta :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStepComplexity.fixed_complexity_small_theta.claim :=
  HEB.Results.FixedStepComplexity.fixed_complexity_small_theta_proved.
(* mark fixed.complexity-large-theta proved 9325a2c3530099d995cf35b7c98c8801427aaf61dc815d8836c46d61323540dd proofs/Results/FixedStepComplexity.v *)
Definition fixed_complexity_large_theta :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStepComplexity.fixed_complexity_large_theta.claim :=
  HEB.Results.FixedStepComplexity.fixed_complexity_large_theta_proved.

Require HEB.Statements.FixedStepAverage HEB.Results.FixedStepAverage.
(* mark fixed.average proved 7b8112b238da8f8759eabbd9c655140fe72159db9d862a9a1c63be884dcb4c2d proofs/Results/FixedStepAverage.v *)
Definition fixed_average :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStepAverage.fixed_average.claim :=
  HEB.Results.FixedStepAverage.fixed_average_proved.
(* mark fixed.average-complexity proved 861b58b16f47bc07055fae8d8d50d3599453ff6b0684fcbd3897d06fb5c18457 proofs/Results/FixedStepAverage.v *)
Definition fixed_average_complexity :
  HEB.Definitions.Claim.proved HEB.Statements.FixedStepAverage.fixed_average_complexity.claim :=
  HEB.Results.FixedStepAverage.fixed_average_complexity_proved.

Require HEB.Statements.Stairs HEB.Results.Stairs.
(* mark stairs.accuracy proved b6c9b92f59b20a41ae181d8f76f70b1fa6df3bec8fdc906e79aa992ae126ec1f proofs/Results/Stairs.v *)
Definition stairs_accuracy :
  HEB.Definitions.Claim.proved HEB.Statements.Stairs.stairs_accuracy.claim :=
  HEB.Results.Stairs.stairs_accuracy_proved.
(* mark stairs.count-sharp proved 7e701c145c449b0284fcaacf23ae4593b860691f5ed5f187dac97c957afd8f98 proofs/Results/Stairs.v *)
Definition stairs_count_sharp :
  HEB.Definitions.Claim.proved HEB.Statements.Stairs.stairs_count_sharp.claim :=
  HEB.Results.Stairs.stairs_count_sharp_proved.
(* mark stairs.count-holder proved a6786e8c5842083d44bd348e8b4d708b94abbbe7b825983a67e0e42fe2c0a953 proofs/Results/Stairs.v *)
Definition stairs_count_holder :
  HEB.Definitions.Claim.proved HEB.Statements.Stairs.stairs_count_holder.claim :=
  HEB.Results.Stairs.stairs_count_holder_proved.

Require HEB.Statements.Doubling HEB.Results.Doubling.
(* mark doubling.accuracy proved bbb85432ef92024b86cec3bd198530b54b17ee7aafebd0cad3a08a7b9b84bb93 proofs/Results/Doubling.v *)
Definition doubling_accuracy :
  HEB.Definitions.Claim.proved HEB.Statements.Doubling.doubling_accuracy.claim :=
  HEB.Results.Doubling.doubling_accuracy_proved.

Require HEB.Statements.DoublingCount HEB.Results.DoublingCount.
(* mark doubling.count-sharp.printed disproved 474328afbd25703ad2cb4c262f5ddc38edec963f9631f2d4eb672418b029fa7d proofs/Results/DoublingCount.v *)
Definition doubling_count_sharp_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.DoublingCount.doubling_count_sharp_printed.claim :=
  HEB.Results.DoublingCount.doubling_count_sharp_printed_disproved.
(* mark doubling.count-holder.printed disproved 313a6f8994a186283805d87a250701ec3a36a1d65d0115d6046429397ac3667b proofs/Results/DoublingCount.v *)
Definition doubling_count_holder_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.DoublingCount.doubling_count_holder_printed.claim :=
  HEB.Results.DoublingCount.doubling_count_holder_printed_disproved.
(* mark doubling.count-sharp.corrected proved d701e3ba9a8933bbc93b14c408f38092c47d3ab9ff18b37a6be198b4cb2de83b proofs/Results/DoublingCount.v *)
Definition doubling_count_sharp_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.DoublingCount.doubling_count_sharp_corrected.claim :=
  HEB.Results.DoublingCount.doubling_count_sharp_corrected_proved.
(* mark doubling.count-holder.corrected proved f8fa9b6bd4fad2e04fbc9e350ad0ef73e707d5337164c566d81b90649bbd9a13 proofs/Results/DoublingCount.v *)
Definition doubling_count_holder_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.DoublingCount.doubling_count_holder_corrected.claim :=
  HEB.Results.DoublingCount.doubling_count_holder_corrected_proved.

Require HEB.Statements.Rates HEB.Results.Rates.
(* mark rate.stairs-sharp proved dfc34ce87dabb04420b978716b992e2f210fcff8d5922106a2b7b2f13f8c80f1 proofs/Results/Rates.v *)
Definition rate_stairs_sharp :
  HEB.Definitions.Claim.proved HEB.Statements.Rates.rate_stairs_sharp.claim :=
  HEB.Results.Rates.rate_stairs_sharp_proved.
(* mark rate.stairs-holder proved 9ec0155c609139ad485c947e7c05be24f2b7ba54c5f54370aab6cebd1f819cb9 proofs/Results/Rates.v *)
Definition rate_stairs_holder :
  HEB.Definitions.Claim.proved HEB.Statements.Rates.rate_stairs_holder.claim :=
  HEB.Results.Rates.rate_stairs_holder_proved.
(* mark rate.doubling-sharp proved 80d6dcaedf2afb437b19affe694026bf15a1c27d834653947424761d8a8f79a5 proofs/Results/Rates.v *)
Definition rate_doubling_sharp :
  HEB.Definitions.Claim.proved HEB.Statements.Rates.rate_doubling_sharp.claim :=
  HEB.Results.Rates.rate_doubling_sharp_proved.
(* mark rate.doubling-holder proved 66ec9e387f4f85b99765f5cc5daec817891e1369d9558009d8524f0977448394 proofs/Results/Rates.v *)
Definition rate_doubling_holder :
  HEB.Definitions.Claim.proved HEB.Statements.Rates.rate_doubling_holder.claim :=
  HEB.Results.Rates.rate_doubling_holder_proved.

Require HEB.Statements.DoublingFirstGuess HEB.Results.DoublingFirstGuess.
(* mark doubling.first-guess.printed disproved 8fe9de2461a0e57c147635af910a0a7a33317b807feb6f5ed31b22aba273386d proofs/Results/DoublingFirstGuess.v *)
Definition doubling_first_guess_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.DoublingFirstGuess.doubling_first_guess_printed.claim :=
  HEB.Results.DoublingFirstGuess.doubling_first_guess_printed_disproved.
(* mark doubling.first-guess.corrected proved ea910e8b320fe2c51369d52beba9bdb7d265964fbe2119e39ad51e2b614e1846 proofs/Results/DoublingFirstGuess.v *)
Definition doubling_first_guess_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.DoublingFirstGuess.doubling_first_guess_corrected.claim :=
  HEB.Results.DoublingFirstGuess.doubling_first_guess_corrected_proved.

Require HEB.Statements.StoppingTests HEB.Results.StoppingTests.
(* mark stop.value proved 94cd7e7551e476be74927c98f1b9e15425b0e71f549febeab170380a5688c2bf proofs/Results/StoppingTests.v *)
Definition stop_value :
  HEB.Definitions.Claim.proved HEB.Statements.StoppingTests.stop_value.claim :=
  HEB.Results.StoppingTests.stop_value_proved.
(* mark stop.gradient proved 024c0d3f08ee4b90f423a343a405cbb588fb6a980d7b5cc2f77b0ed258c72681 proofs/Results/StoppingTests.v *)
Definition stop_gradient :
  HEB.Definitions.Claim.proved HEB.Statements.StoppingTests.stop_gradient.claim :=
  HEB.Results.StoppingTests.stop_gradient_proved.

Require HEB.Statements.StopDiameter HEB.Results.StopDiameter.
(* mark stop.diameter.printed disproved cea789e28eca6c25abbb374b93158003f35c02b2510a7d7e4e6815fc3203f215 proofs/Results/StopDiameter.v *)
Definition stop_diameter_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.StopDiameter.stop_diameter_printed.claim :=
  HEB.Results.StopDiameter.stop_diameter_printed_disproved.
(* mark stop.diameter.corrected proved 8a46a9512dfd1553b98a6ef807a538bcc281fa5d34cfd1cd755017068abfb359 proofs/Results/StopDiameter.v *)
Definition stop_diameter_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.StopDiameter.stop_diameter_corrected.claim :=
  HEB.Results.StopDiameter.stop_diameter_corrected_proved.

Require HEB.Statements.DecayOptimal HEB.Results.DecayOptimal.
(* mark decay.optimal-large-theta proved 378d7ed707df46f76e302d7981abb63be7ce6ec03e226f5e473564ac8236a0ac proofs/Results/DecayOptimal.v *)
Definition decay_optimal_large_theta :
  HEB.Definitions.Claim.proved HEB.Statements.DecayOptimal.decay_optimal_large_theta.claim :=
  HEB.Results.DecayOptimal.decay_optimal_large_theta_proved.
(* mark decay.optimal-complexity proved 47831c40fa9c6d4c6cb1b0b9c03f691bba04640c5c150da9cf0e0ccd4b220836 proofs/Results/DecayOptimal.v *)
Definition decay_optimal_complexity :
  HEB.Definitions.Claim.proved HEB.Statements.DecayOptimal.decay_optimal_complexity.claim :=
  HEB.Results.DecayOptimal.decay_optimal_complexity_proved.
(* mark decay.optimal-small-theta proved 3cc2bbadde8c4a3ffc64bd6442134170d842d2f0ec3685a4f4d754e75244ae1f proofs/Results/DecayOptimal.v *)
Definition decay_optimal_small_theta :
  HEB.Definitions.Claim.proved HEB.Statements.DecayOptimal.decay_optimal_small_theta.claim :=
  HEB.Results.DecayOptimal.decay_optimal_small_theta_proved.

Require HEB.Statements.DecayDoubling HEB.Results.DecayDoubling.
(* mark decay.doubling proved fff990b13a4fc7f582f4ea2c475bd3b432d8581579799986a50c78fb10d22633 proofs/Results/DecayDoubling.v *)
Definition decay_doubling :
  HEB.Definitions.Claim.proved HEB.Statements.DecayDoubling.decay_doubling.claim :=
  HEB.Results.DecayDoubling.decay_doubling_proved.
(* mark decay.doubling-count proved f96a7d5ccb9c8d437b16491f31426f8c6056995db71707fa20049ffa747296cd proofs/Results/DecayDoubling.v *)
Definition decay_doubling_count :
  HEB.Definitions.Claim.proved HEB.Statements.DecayDoubling.decay_doubling_count.claim :=
  HEB.Results.DecayDoubling.decay_doubling_count_proved.

Require HEB.Statements.DecaySmallTheta HEB.Results.DecaySmallTheta.
(* mark decay.small-theta.printed disproved e3f4fbd702ef88df1b581d3a1b7c8430e8260f69e0cc8313b18bc37d46fae353 proofs/Results/DecaySmallTheta.v *)
Definition decay_small_theta_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.DecaySmallTheta.decay_small_theta_printed.claim :=
  HEB.Results.DecaySmallTheta.decay_small_theta_printed_disproved.
(* mark decay.small-theta.never-recovers proved b972bd429728d4f9f89d3a77d8b8c247e82c6429886e5dd5cd7b343bd6865555 proofs/Results/DecaySmallTheta.v *)
Definition decay_small_theta_never_recovers :
  HEB.Definitions.Claim.proved HEB.Statements.DecaySmallTheta.decay_small_theta_never_recovers.claim :=
  HEB.Results.DecaySmallTheta.decay_small_theta_never_recovers_proved.
(* mark decay.small-theta.corrected proved 992cb48cf13c81f031d2c5fb16ce00e1a2d7a93e25ac266299e978d1574921df proofs/Results/DecaySmallTheta.v *)
Definition decay_small_theta_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.DecaySmallTheta.decay_small_theta_corrected.claim :=
  HEB.Results.DecaySmallTheta.decay_small_theta_corrected_proved.
(* mark decay.small-theta.any-k0 proved e798bb8539b8e2c1ca2b20d94b0bd3b66b4c8e1c2cc2ec9056ec4cd2b1c3cbf7 proofs/Results/DecaySmallTheta.v *)
Definition decay_small_theta_any_k0 :
  HEB.Definitions.Claim.proved HEB.Statements.DecaySmallTheta.decay_small_theta_any_k0.claim :=
  HEB.Results.DecaySmallTheta.decay_small_theta_any_k0_proved.
(* mark decay.small-theta.any-alpha proved 76af737153d7f966036b9b352904c5ff356cf20713f3c711d92e0524b2f24688 proofs/Results/DecaySmallTheta.v *)
Definition decay_small_theta_any_alpha :
  HEB.Definitions.Claim.proved HEB.Statements.DecaySmallTheta.decay_small_theta_any_alpha.claim :=
  HEB.Results.DecaySmallTheta.decay_small_theta_any_alpha_proved.

Require HEB.Statements.DecaySmallThetaBestP HEB.Results.DecaySmallThetaBestP.
(* mark decay.small-theta-best-p.printed disproved 55723b85de1e3ce9b3157c970b1d5ae46134dc87d72afbaa76ea56ad2818423b proofs/Results/DecaySmallThetaBestP.v *)
Definition decay_small_theta_best_p_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.DecaySmallThetaBestP.decay_small_theta_best_p_printed.claim :=
  HEB.Results.DecaySmallThetaBestP.decay_small_theta_best_p_printed_disproved.
(* mark decay.small-theta-best-p.corrected proved a12bc7e3207d6a08055aee2a5672305498c7b756e8a6aa4e104d07c03931f724 proofs/Results/DecaySmallThetaBestP.v *)
Definition decay_small_theta_best_p_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.DecaySmallThetaBestP.decay_small_theta_best_p_corrected.claim :=
  HEB.Results.DecaySmallThetaBestP.decay_small_theta_best_p_corrected_proved.
(* mark decay.small-theta-best-p.any-alpha proved a7b793a480913a18313211c96ca2745742df79ca4bc5c48d9b905725a711dcb8 proofs/Results/DecaySmallThetaBestP.v *)
Definition decay_small_theta_best_p_any_alpha :
  HEB.Definitions.Claim.proved HEB.Statements.DecaySmallThetaBestP.decay_small_theta_best_p_any_alpha.claim :=
  HEB.Results.DecaySmallThetaBestP.decay_small_theta_best_p_any_alpha_proved.

Require HEB.Statements.DecayLargeTheta HEB.Results.DecayLargeTheta.
(* mark decay.large-theta proved cba2a8a7d18b05bdc070d356bf75dff54a128cf36cbf7325e36d56cca74978ae proofs/Results/DecayLargeTheta.v *)
Definition decay_large_theta :
  HEB.Definitions.Claim.proved HEB.Statements.DecayLargeTheta.decay_large_theta.claim :=
  HEB.Results.DecayLargeTheta.decay_large_theta_proved.
(* mark decay.large-theta.from-one proved cfa6dd7e1716e6bbde8d142c95983c1444e0cdba9f309777d41e3a6d3285d4a2 proofs/Results/DecayLargeTheta.v *)
Definition decay_large_theta_from_one :
  HEB.Definitions.Claim.proved HEB.Statements.DecayLargeTheta.decay_large_theta_from_one.claim :=
  HEB.Results.DecayLargeTheta.decay_large_theta_from_one_proved.

Require HEB.Statements.Quadratic HEB.Results.Quadratic.
(* mark quadratic.harmonic proved 493f1b4f3d78cd89f85a677b896653f2d6907572d793a7f7c79ecbf2e211b721 proofs/Results/Quadratic.v *)
Definition quadratic_harmonic :
  HEB.Definitions.Claim.proved HEB.Statements.Quadratic.quadratic_harmonic.claim :=
  HEB.Results.Quadratic.quadratic_harmonic_proved.
(* mark quadratic.strongly-convex proved 94c6d497be113af618564796dc1db3e9dc59ba136b1d652df46006431452291f proofs/Results/Quadratic.v *)
Definition quadratic_strongly_convex :
  HEB.Definitions.Claim.proved HEB.Statements.Quadratic.quadratic_strongly_convex.claim :=
  HEB.Results.Quadratic.quadratic_strongly_convex_proved.
(* mark quadratic.strongly-convex.eight proved c39e127e6ce0f3ce975360213133bfa5a514eb44bb65b9de8b608ada6637283c proofs/Results/Quadratic.v *)
Definition quadratic_strongly_convex_eight :
  HEB.Definitions.Claim.proved HEB.Statements.Quadratic.quadratic_strongly_convex_eight.claim :=
  HEB.Results.Quadratic.quadratic_strongly_convex_eight_proved.

Require HEB.Statements.QuadraticTuned HEB.Results.QuadraticTuned.
(* mark quadratic.tuned proved 82a6f798620cb4279fcefe1d24bb2b32c4c7af69affdb7d8345cc9a4459826ff proofs/Results/QuadraticTuned.v *)
Definition quadratic_tuned :
  HEB.Definitions.Claim.proved HEB.Statements.QuadraticTuned.quadratic_tuned.claim :=
  HEB.Results.QuadraticTuned.quadratic_tuned_proved.

Require HEB.Statements.OptimalSteps HEB.Results.OptimalSteps.
(* mark optimal-steps proved 8abcd7a23878cdab403a3ea76acac942e47818d0a8c2f81989f38f8bc0c6fd9f proofs/Results/OptimalSteps.v *)
Definition optimal_steps :
  HEB.Definitions.Claim.proved HEB.Statements.OptimalSteps.optimal_steps.claim :=
  HEB.Results.OptimalSteps.optimal_steps_proved.
(* mark optimal-steps.geometric proved b25cdc8b5a52ae5b4dac283b9cef284051e9a9660e722260c91165cef9db5a3e proofs/Results/OptimalSteps.v *)
Definition optimal_steps_geometric :
  HEB.Definitions.Claim.proved HEB.Statements.OptimalSteps.optimal_steps_geometric.claim :=
  HEB.Results.OptimalSteps.optimal_steps_geometric_proved.

Require HEB.Statements.Noisy HEB.Results.Noisy.
(* mark noisy.recursion proved 79dda47ac8233acfc18c8e9833aad324f5e172566f78c7e1bc47dcf9e7fc18b1 proofs/Results/Noisy.v *)
Definition noisy_recursion :
  HEB.Definitions.Claim.proved HEB.Statements.Noisy.noisy_recursion.claim :=
  HEB.Results.Noisy.noisy_recursion_proved.
(* mark noisy.transfer proved f4990dbcb41cb0079845569c26c7e4ca3d35e72e7eadab926a23e204f0c84b85 proofs/Results/Noisy.v *)
Definition noisy_transfer :
  HEB.Definitions.Claim.proved HEB.Statements.Noisy.noisy_transfer.claim :=
  HEB.Results.Noisy.noisy_transfer_proved.

Require HEB.Statements.Incremental HEB.Results.Incremental.
(* mark incremental.recursion.printed disproved 820bf2fde8556be8f4bff0f02d787565c497a8a5c092797c534335d2f245427c proofs/Results/Incremental.v *)
Definition incremental_recursion_printed :
  HEB.Definitions.Claim.disproved HEB.Statements.Incremental.incremental_recursion_printed.claim :=
  HEB.Results.Incremental.incremental_recursion_printed_disproved.
(* mark incremental.recursion.corrected proved afe76e6d7ea8f79f210ab0228701c51104134b748a0d2ab73401b6f6487c98e0 proofs/Results/Incremental.v *)
Definition incremental_recursion_corrected :
  HEB.Definitions.Claim.proved HEB.Statements.Incremental.incremental_recursion_corrected.claim :=
  HEB.Results.Incremental.incremental_recursion_corrected_proved.
(* mark incremental.transfer proved f9846032aceb8df293c13248141ea246afe6a7f71ed658f5cdb812803e89ab23 proofs/Results/Incremental.v *)
Definition incremental_transfer :
  HEB.Definitions.Claim.proved HEB.Statements.Incremental.incremental_transfer.claim :=
  HEB.Results.Incremental.incremental_transfer_proved.

Require HEB.Statements.Normalized HEB.Results.Normalized.
(* mark normalized.recursion proved 5a81ca4732e14ab891afa7c0b9e1dea8bfcd8417ae26065d382d30d5e490a3a4 proofs/Results/Normalized.v *)
Definition normalized_recursion :
  HEB.Definitions.Claim.proved HEB.Statements.Normalized.normalized_recursion.claim :=
  HEB.Results.Normalized.normalized_recursion_proved.
(* mark normalized.transfer proved a42b15223a5e4b12d0c752aec48849edad707c43bec31019a38e97c8cf6f40a0 proofs/Results/Normalized.v *)
Definition normalized_transfer :
  HEB.Definitions.Claim.proved HEB.Statements.Normalized.normalized_transfer.claim :=
  HEB.Results.Normalized.normalized_transfer_proved.
(* mark normalized.condition-number proved 433ab01a2b0aa43e9c288e60d3f1375a763fe6d5fc75ba6f901f81e022646cfd proofs/Results/Normalized.v *)
Definition normalized_condition_number :
  HEB.Definitions.Claim.proved HEB.Statements.Normalized.normalized_condition_number.claim :=
  HEB.Results.Normalized.normalized_condition_number_proved.
(* mark normalized.goffin proved 29289ce89ff6e3d36726b9fd1bc962333181b737202160cbc2178c8623cbb3e8 proofs/Results/Normalized.v *)
Definition normalized_goffin :
  HEB.Definitions.Claim.proved HEB.Statements.Normalized.normalized_goffin.claim :=
  HEB.Results.Normalized.normalized_goffin_proved.

Require HEB.Statements.Proximal HEB.Results.Proximal.
(* mark proximal.recursion proved 71eb770c38f33fea5f3ed16520aaa80c30c3e295fcfc2a8f914890dbb9eae67d proofs/Results/Proximal.v *)
Definition proximal_recursion :
  HEB.Definitions.Claim.proved HEB.Statements.Proximal.proximal_recursion.claim :=
  HEB.Results.Proximal.proximal_recursion_proved.
(* mark proximal.transfer proved 2760bd1f46fb1005549a13f40e3b8bdd47dc3684b785b18a9b00210e7674bf10 proofs/Results/Proximal.v *)
Definition proximal_transfer :
  HEB.Definitions.Claim.proved HEB.Statements.Proximal.proximal_transfer.claim :=
  HEB.Results.Proximal.proximal_transfer_proved.

Require HEB.Statements.Relaxed HEB.Results.Relaxed.
(* mark relaxed.recursion proved 111d2e708b717f730866da429cf779554342b2c34bce7b71d608ef6aeafe09b2 proofs/Results/Relaxed.v *)
Definition relaxed_recursion :
  HEB.Definitions.Claim.proved HEB.Statements.Relaxed.relaxed_recursion.claim :=
  HEB.Results.Relaxed.relaxed_recursion_proved.
(* mark relaxed.transfer proved f9199ae79380b37b3314ecd4a98228719dd517c84adf2e5b4e356becabcf6a25 proofs/Results/Relaxed.v *)
Definition relaxed_transfer :
  HEB.Definitions.Claim.proved HEB.Statements.Relaxed.relaxed_transfer.claim :=
  HEB.Results.Relaxed.relaxed_transfer_proved.
(* mark relaxed.varying proved 26d4f520238053d8f117cc9f0cba0a90c04dc521ae85b2bed21d13893326380e proofs/Results/Relaxed.v *)
Definition relaxed_varying :
  HEB.Definitions.Claim.proved HEB.Statements.Relaxed.relaxed_varying.claim :=
  HEB.Results.Relaxed.relaxed_varying_proved.

Require HEB.Statements.Lemmas HEB.Results.Lemmas.
(* mark lemma.polyak proved b43ca6d6cbffe469eaafe20ecbd77d1b5bd99a3850bc1e89723f54cdf8928742 proofs/Results/Lemmas.v *)
Definition lemma_polyak :
  HEB.Definitions.Claim.proved HEB.Statements.Lemmas.lemma_polyak.claim :=
  HEB.Results.Lemmas.lemma_polyak_proved.
(* mark lemma.step-sums proved 720c5ddc6cf84ea4ffb1263479091b0328898e05026c12a391a219e862781c95 proofs/Results/Lemmas.v *)
Definition lemma_step_sums :
  HEB.Definitions.Claim.proved HEB.Statements.Lemmas.lemma_step_sums.claim :=
  HEB.Results.Lemmas.lemma_step_sums_proved.
(* mark lemma.exp-to-poly proved 5576f4ff9b9287f33794a5855cbbb329886f207b484d8c0052a49cb8179d2e03 proofs/Results/Lemmas.v *)
Definition lemma_exp_to_poly :
  HEB.Definitions.Claim.proved HEB.Statements.Lemmas.lemma_exp_to_poly.claim :=
  HEB.Results.Lemmas.lemma_exp_to_poly_proved.
