console.log('0.'.padEnd(1002, '6'));
