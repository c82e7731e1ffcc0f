//! The count of calls made, for `--max-steps`. It also polls the run's [`Interrupt`].

use super::{Exceeded, Interrupt, Limits};

/// The steps between two polls. Reading the clock costs about half a call.
const POLL_INTERVAL: u64 = 16;

#[derive(Clone, Debug)]
pub struct Steps {
    made: u64,
    /// The count at which to look at the limit and the interrupt. The hot path tests only this.
    checkpoint: u64,
    limit: u64,
    interrupt: Interrupt,
}

impl Steps {
    pub fn new(limits: &Limits) -> Self {
        Self {
            made: 0,
            checkpoint: 0,
            limit: limits.steps,
            interrupt: limits.interrupt.clone(),
        }
    }

    /// Counts a call and tells its number, from 1. At a limit nothing is counted.
    #[inline(always)]
    pub fn take(&mut self) -> Result<u64, Exceeded> {
        if self.made >= self.checkpoint {
            self.pass_checkpoint()?;
        }
        self.made += 1;
        Ok(self.made)
    }

    #[cold]
    #[inline(never)]
    fn pass_checkpoint(&mut self) -> Result<(), Exceeded> {
        if self.made >= self.limit {
            return Err(Exceeded::Steps);
        }
        self.interrupt.check()?;
        self.checkpoint = match self.interrupt.is_armed() {
            true => self.limit.min(self.made + POLL_INTERVAL),
            false => self.limit,
        };
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interrupt_is_met_within_a_few_steps_and_stays() {
        let limits = Limits {
            interrupt: Interrupt::armed(None, None),
            ..Limits::default()
        };
        let mut steps = Steps::new(&limits);
        assert!((1..=100).all(|number| steps.take() == Ok(number)));
        limits.interrupt.raise(Exceeded::Output);
        assert!((0..POLL_INTERVAL).any(|_| steps.take().is_err()));
        assert_eq!(steps.take(), Err(Exceeded::Output));
    }
}
