define(`unit', `pub const upper(`$1'): u64 = eval(1000 ** $2);')dnl
