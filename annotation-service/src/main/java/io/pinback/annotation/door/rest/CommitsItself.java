package io.pinback.annotation.door.rest;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a POST with slow work to do first. It gets no transaction, and ends by calling {@link IdempotentCall#commit}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface CommitsItself {}
