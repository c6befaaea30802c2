package org.hebverify.internal.suite.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.junit.jupiter.api.Test;

class EngineLogTest {
    @Test
    void ourJqwikIsQuietAndTheUsersKeepsItsLevelAndMessages() {
        Logger log = Logger.getLogger("net.jqwik");
        Level before = log.getLevel();
        List<String> heard = new ArrayList<>();
        StreamHandler handler = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord message) {
                heard.add(message.getMessage());
            }
        };
        log.setLevel(Level.INFO);
        log.addHandler(handler);
        log.setUseParentHandlers(false);
        try {
            ClaimJob.of(Catalogue.paper().claim("lemma.polyak"), 1, 2).run();
            assertThat(log.getLevel()).isEqualTo(Level.INFO);
            Logger.getLogger("net.jqwik.engine.JqwikConfiguration").info("the user's");
            assertThat(heard).containsExactly("the user's");
        } finally {
            log.setUseParentHandlers(true);
            log.removeHandler(handler);
            log.setLevel(before);
        }
    }
}
