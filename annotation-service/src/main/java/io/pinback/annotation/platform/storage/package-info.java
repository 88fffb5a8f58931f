/** Where the bytes of files are kept: in their rows or in an S3 bucket, and in the spool while they come and go. */
@NullMarked
package io.pinback.annotation.platform.storage;

import org.jspecify.annotations.NullMarked;
