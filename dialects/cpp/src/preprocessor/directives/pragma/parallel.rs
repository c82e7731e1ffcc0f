//! The directives of OpenMP and OpenACC that GCC knows. Only those have their macros expanded.

use crate::config::features::Feature;
use crate::config::language::Language;

#[derive(Clone, Copy)]
pub enum Model {
    /// `-fopenmp`
    OpenMp,
    /// `-fopenmp-simd`
    Simd,
    /// `-fopenacc`
    OpenAcc,
}

const OPENMP_SIMD: &str =
    "declare distribute for loop master ordered parallel scan simd target taskloop teams";
const OPENMP: &str = "allocate atomic barrier cancel cancellation critical depobj end flush requires \
                      section sections single task taskgroup taskwait taskyield threadprivate";
const OPENACC: &str = "atomic cache data declare enter exit host_data kernels loop parallel routine serial update wait";

impl Model {
    /// Whether `word`, after `omp` or `acc`, names a directive.
    pub fn knows(self, word: &[u8], language: &Language) -> bool {
        let is_in = |list: &str| list.split(' ').any(|listed| listed.as_bytes() == word);
        match self {
            Model::OpenAcc => is_in(OPENACC),
            Model::Simd => {
                is_in(OPENMP_SIMD)
                    || language.has(Feature::OpenMpScope) && is_in("masked")
                    || language.has(Feature::OpenMpAssume) && is_in("assume")
            }
            Model::OpenMp => {
                Model::Simd.knows(word, language)
                    || is_in(OPENMP)
                    || language.has(Feature::OpenMpScope) && is_in("error nothing scope")
                    || language.has(Feature::OpenMpAssume) && is_in("assumes begin")
            }
        }
    }
}
