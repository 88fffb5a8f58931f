/**
 * The one queue of background work, which all replicas share. A job is stored in the transaction of its change and runs
 * at least once. To add a kind of job, make a singleton that extends {@link JobKind}, and call {@link JobQueue#add}.
 */
@NullMarked
package io.pinback.annotation.platform.jobs;

import org.jspecify.annotations.NullMarked;
