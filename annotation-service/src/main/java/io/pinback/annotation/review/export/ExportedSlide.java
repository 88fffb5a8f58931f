package io.pinback.annotation.review.export;

import io.pinback.annotation.content.deck.SlideLayout;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.decks.source.Slide;
import java.util.function.Supplier;

/** A slide whose parts are loaded one at a time, as it is written. */
record ExportedSlide(Slide slide, Supplier<FileContent> picture, ImageFile artwork, Supplier<SlideLayout> layout) {}
