/** What a trial has measured. CPU is in microseconds for each student and frame, and times are in milliseconds. */
export interface Figures {
  cpu?: number;
  /** Only a system with several processes has this. */
  cpuByProcess?: Record<string, number>;
  loadCpu?: number;
  viewerCpu?: number;
  growthMb?: number;
  growthOverWindows?: number;
  delayMedian?: number;
  delayP99?: number;
  joinMedian?: number;
  joinP99?: number;
  coldJoinMedian?: number;
  coldJoinP99?: number;
  enlargeMedian?: number;
  enlargeP99?: number;
  shortSeek?: number;
  longSeek?: number;
}
