package io.pinback.digest.background;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Left alone, the scheduler would run jobs before the settings are checked and the schema is migrated. */
@Singleton
class ScheduledJobs {

    void onStart(@Observes StartupEvent start, Scheduler scheduler) {
        scheduler.resume();
    }

    void onStop(@Observes ShutdownEvent stop, Scheduler scheduler) {
        scheduler.pause();
    }
}
