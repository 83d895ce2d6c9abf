// For `sluice scan`, and for teaching it a framework. No server loads any of this.

export { scanners, withTrial } from './command.js';
export {
  addScanner,
  type Part,
  type Rig,
  type Scanner,
  type Site,
  type Target,
  type Trial,
  trialOf,
} from './scanner.js';
