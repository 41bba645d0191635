package hu.bemondo.load.speed;

/** What one part of the bench measured. Its components are its JSON. */
sealed interface Finding permits Throughput, FirstFrame, StartUp, InnerLoops {
  String text();
}
