package dev.bcl.tests.git;

import dev.bcl.testkit.Transcripts;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TranscriptTest {
  @TestFactory
  Stream<DynamicTest> transcripts() {
    return Transcripts.in(TranscriptTest.class, GitWorld::prepare);
  }
}
