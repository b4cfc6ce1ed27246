# frozen_string_literal: true

# Loaded through RUBYOPT into every Ruby process of the tests. It must activate no gem: Bundler may want another version.
module MutagatePreload
  NAME_OF = Module.instance_method(:name)

  # Calls the block once, at the first `end` of the named module after which it has the method.
  def self.once_defined(name, method)
    trace = TracePoint.new(:end) do |event|
      found = event.self
      next unless NAME_OF.bind(found).call == name && found.respond_to?(method)

      trace.disable
      yield found
    end
    trace.enable
  end

  # A run of some of the tests misses any minimum, and so does a mutant that skips a line. Neither is a failed test.
  module IdleSimpleCov
    def start(*); end
  end

  if defined?(::SimpleCov) && ::SimpleCov.respond_to?(:start)
    # A `-r` on the command line comes before RUBYOPT. SimpleCov reports only in the process whose id it holds.
    ::SimpleCov.pid = nil
    ::SimpleCov.singleton_class.prepend(IdleSimpleCov)
  else
    once_defined('SimpleCov', :start) { |simplecov| simplecov.singleton_class.prepend(IdleSimpleCov) }
  end
end

require_relative 'line_coverage' if ENV['MUTAGATE_COVERAGE']
require_relative 'first_failure' if ENV['MUTAGATE_BAIL']
