/**
 * The fast way to write a tag that is rendered often: copy its finished JSON, and put the data in the gaps. A prepared
 * tag goes in, and its fast path comes out. Nothing depends on it but speed. It may use write and what that uses.
 */
@NullMarked
package dev.jsx4j.slack.internal.stencil;

import org.jspecify.annotations.NullMarked;
